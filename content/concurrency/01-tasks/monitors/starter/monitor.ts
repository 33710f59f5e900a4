export interface Monitor {
  readonly name: string;
  /** Asks whether the service is up. The answer takes a while. */
  poll(): Promise<boolean>;
}

/** Lights one lamp on the board. Any task may call it. */
export type Show = (name: string, up: boolean) => void;
