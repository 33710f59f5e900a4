export interface Card {
  code: string;
  pence: number;
  /** The first instant at which the card cannot be used. */
  expiresAt: number;
}

/** The database. Either method rejects if it is out of reach. */
export interface CardStore {
  /** Gives a copy. Changing it changes nothing in the store. */
  find(code: string): Promise<Card | undefined>;
  /** Stores a copy, in place of any card with the same code. */
  save(card: Card): Promise<void>;
}
