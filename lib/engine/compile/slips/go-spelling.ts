import { API_MEMBERS } from "./api-names";

export function lowerFirst(name: string): string {
  return name[0].toLowerCase() + name.slice(1);
}

/** TypeScript's name for one of Go's basic types, where it has another. */
export function basicType(name: string): string | undefined {
  if (/^(u?int(8|16|32|64)?|float(32|64)|byte|rune)$/.test(name)) return "number";
  return new Map([
    ["bool", "boolean"],
    ["error", "Error"],
    ["struct{}", "void"],
  ]).get(name);
}

export function typeFromGo(type: string): string {
  if (type.startsWith("[]")) return `${typeFromGo(type.slice(2))}[]`;
  return basicType(type) ?? type.replace(/^\*/, "");
}

/** `mu.Unlock()` becomes `mu.unlock()`, and `close(c)` becomes `c.close()`, unless the file has its own. */
export function callFromGo(call: string, source: string): string {
  return call
    .replace(/^close\(([\w$.]+)\)$/, (whole, channel: string) =>
      declares(source, "close") ? whole : `${channel}.close()`,
    )
    .replace(/(?<=\.)[A-Z]\w*(?=\()/g, (name) =>
      API_MEMBERS.includes(lowerFirst(name)) && !declares(source, name) ? lowerFirst(name) : name,
    );
}

/** Whether the source seems to have a function, a method or a field of this name. */
export function declares(source: string, name: string): boolean {
  const rest = String.raw`\s*(?:[:=]|(?:<[^>\n]*>)?\([^()\n]*\)\s*[:{])`;
  return new RegExp(String.raw`(?<![\w$.])${name}${rest}`).test(source);
}

/** Whether the source seems to make this name a channel, in Go's way or in ours. */
export function declaresChannel(source: string, name: string): boolean {
  const rest = String.raw`\s*(?::?=\s*(?:make\(\s*)?chan\b|:\s*(?:Recv|Send)?Chan\b)`;
  return new RegExp(String.raw`(?<![\w$])${name.replace(/\W/g, "\\$&")}${rest}`).test(source);
}

/** Whether the source seems to make this name an array. */
export function declaresArray(source: string, name: string): boolean {
  const rest = String.raw`\s*(?:=\s*\[|:\s*(?:readonly\s+)?[\w$.<>]+\[\])`;
  return new RegExp(String.raw`(?<![\w$])${name.replace(/\W/g, "\\$&")}${rest}`).test(source);
}
