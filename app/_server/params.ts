/** Next hands pages their parameters still escaped, and routes theirs decoded. */
export function decodeParam(param: string): string {
  try {
    return decodeURIComponent(param).normalize();
  } catch {
    return param;
  }
}
