export function wrap(text: string, width: number): string[] {
  const pieces = text.match(new RegExp(`[^ ]{1,${width}}`, "g")) ?? [];
  const line = new RegExp(`[^ ].{0,${width - 1}}(?= |$)`, "gs");
  return pieces.join(" ").match(line) ?? [];
}
