/**
 * A story needs values, which plain code should not pay for. So the calls that report them are
 * compiled into comments. Plain code's bytecode has nothing of them, and taking the comment marks
 * away gives the narrated code.
 */
import type { Program } from "./program";

/** `prefix` occurs nowhere in the program's own text, so the program cannot write such a comment. */
export function aside(prefix: string, code: string): string {
  // Only a string literal can have these two characters together, and there the escape is harmless.
  return `/*${prefix}${code.replaceAll("*/", "*\\/")}*/`;
}

export function narratedCode({ code, narration }: Program): string {
  const [start, ...rest] = code.split(`/*${narration.prefix}`);
  return start + rest.map((part) => part.replace("*/", "")).join("");
}
