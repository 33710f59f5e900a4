export interface Page {
  /** Its place in the book, from 0. */
  readonly number: number;
  /** How much memory it takes, from its scan until it is stored. */
  readonly size: number;
}

export interface Image {
  readonly page: Page;
}

/** Sizes are in bytes. Every call takes some time. */
export interface Machines {
  /** One page at a time, in order. */
  scan(page: Page): Promise<Image>;
  /** Reads the text. The licence allows four calls at once. */
  recognise(image: Image): Promise<string>;
  /** Adds to the end of the book: one page at a time, in order. */
  store(text: string): Promise<void>;
}
