export function referencePath(module: string, anchor?: string): string {
  return `/reference/${module}${anchor ? `#${anchor}` : ""}`;
}
