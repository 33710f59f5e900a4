export type Formatted = { text: string } | { problem: string };

/** Fetches Prettier when it is first wanted. */
export function formatted(source: string): Promise<Formatted> {
  return import("./format-code").then(
    ({ formatCode }) => formatCode(source),
    () => ({ problem: "The formatter could not be fetched. Check your connection." }),
  );
}
