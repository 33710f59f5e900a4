/** Downloads a page and gives its links. Throws if it is missing. */
export type Fetch = (url: string) => Promise<string[]>;

/** The least time between the starts of two requests to one host. */
export const GAP_MS = 100;

/** The most requests that may be open to one host at a time. */
export const CONNECTIONS = 3;

/** The host of "zoo.example/owls" is "zoo.example". */
export function hostOf(url: string): string {
  return url.split("/")[0];
}
