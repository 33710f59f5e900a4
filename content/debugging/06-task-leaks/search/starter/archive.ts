export interface Archive {
  readonly pages: number;
  /** The lines of one page. It is slow, and cannot be interrupted. */
  read(page: number): Promise<string[]>;
}

export interface Query {
  word: string;
  /** How many lines are wanted. At least 1. */
  limit: number;
  /** Tells the client to hold on. Any task may call it. */
  keepAlive(): void;
}

export const KEEP_ALIVE_MS = 300;
export const TIMEOUT_MS = 1000;
