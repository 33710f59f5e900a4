import { sleep } from "go/time";

export interface Mirror {
  /** Gives the file's contents, or `null` if it has no copy. */
  fetch(file: string): Promise<string | null>;
}

/** A mirror for tests, which gives `reply` after `ms`. */
export function mirror(ms: number, reply: string | null): Mirror {
  return {
    async fetch() {
      await sleep(ms);
      return reply;
    },
  };
}
