/** Says which rule `parts` breaks, or gives `null` for none. */
export function brokenRule(
  text: string,
  limit: number,
  parts: string[],
): string | null {
  if (parts.includes("")) return "a part is empty";
  return null;
}
