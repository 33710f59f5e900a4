/** Says which rule `parts` breaks, or gives `null` if it breaks none. */
export function brokenRule(
  text: string,
  limit: number,
  parts: string[],
): string | null {
  return parts.join("") === text ? null : "the parts are not the text";
}
