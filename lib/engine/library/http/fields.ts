import type * as http from "go/http";

/** Names with any number of values each: what headers and queries have in common. */
export class Fields {
  readonly #values = new Map<string, string[]>();
  readonly #spell: (name: string) => string;

  constructor(init: http.FieldsInit, spell: (name: string) => string) {
    this.#spell = spell;
    const pairs = Symbol.iterator in init ? init : Object.entries(init);
    for (const [name, value] of pairs) this.add(name, value);
  }

  get(name: string): string {
    return this.#values.get(this.#spell(name))?.[0] ?? "";
  }

  values(name: string): string[] {
    return [...(this.#values.get(this.#spell(name)) ?? [])];
  }

  has(name: string): boolean {
    return this.#values.has(this.#spell(name));
  }

  set(name: string, value: string): void {
    this.#values.set(this.#spell(name), [`${value}`]);
  }

  add(name: string, value: string): void {
    const key = this.#spell(name);
    this.#values.set(key, [...(this.#values.get(key) ?? []), `${value}`]);
  }

  delete(name: string): void {
    this.#values.delete(this.#spell(name));
  }

  [Symbol.iterator](): Iterator<[name: string, value: string]> {
    const pairs: [string, string][] = [];
    for (const name of [...this.#values.keys()].sort()) {
      for (const value of this.#values.get(name)!) pairs.push([name, value]);
    }
    return pairs.values();
  }
}

function capitalise(name: string): string {
  return name.toLowerCase().replace(/(?:^|-)[a-z]/g, (start) => start.toUpperCase());
}

export class Header extends Fields {
  constructor(init: http.FieldsInit = []) {
    super(init, capitalise);
  }
}

function parseQuery(text: string): [string, string][] {
  return text.split("&").flatMap((pair): [string, string][] => {
    const [name, ...value] = pair.replaceAll("+", " ").split("=");
    try {
      return pair ? [[decodeURIComponent(name), decodeURIComponent(value.join("="))]] : [];
    } catch {
      // As in Go, a pair with a broken escape is left out and the rest are kept.
      return [];
    }
  });
}

export class Query extends Fields {
  constructor(init: string | http.FieldsInit = []) {
    super(typeof init === "string" ? parseQuery(init) : init, (name) => name);
  }

  encode(): string {
    const pairs = [...this].map((pair) => pair.map(encodeURIComponent).join("="));
    return pairs.join("&").replaceAll("%20", "+");
  }
}
