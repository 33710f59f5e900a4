/** The numbers and vectors of WebAssembly's binary format. */

/** Nested, so that code can be put together without copying it. */
export type Bytes = number | Uint8Array | Bytes[];

export class Reader {
  at = 0;

  constructor(readonly bytes: Uint8Array) {}

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  byte(): number {
    return this.bytes[this.at++];
  }

  /** LEB128. A signed number can be skipped with it too. */
  unsigned(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.at, (this.at += length));
  }

  /** Bytes that follow their length. */
  sized(): Uint8Array {
    return this.take(this.unsigned());
  }

  name(): string {
    return new TextDecoder().decode(this.sized());
  }

  vector<T>(item: () => T): T[] {
    return Array.from({ length: this.unsigned() }, item);
  }
}

export function unsigned(value: number): Bytes {
  return value < 128 ? value : [(value & 127) | 128, unsigned(value >>> 7)];
}

export function signed(value: number): Bytes {
  return value >= -64 && value < 64 ? value & 127 : [(value & 127) | 128, signed(value >> 7)];
}

export function vector(items: Bytes[]): Bytes {
  return [unsigned(items.length), items];
}

export function sized(content: Bytes): Bytes {
  const bytes = flatten(content);
  return [unsigned(bytes.length), bytes];
}

export function flatten(content: Bytes): Uint8Array<ArrayBuffer> {
  const flat: number[] = [];
  const add = (part: Bytes): void => {
    if (typeof part === "number") flat.push(part);
    else for (const inner of part) add(inner);
  };
  add(content);
  return Uint8Array.from(flat);
}
