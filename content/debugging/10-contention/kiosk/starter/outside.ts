export interface PriceList {
  /** A later list has a higher number. */
  readonly edition: number;
  readonly pence: ReadonlyMap<string, number>;
}

/** What the kiosk is connected to. Every call takes some time. */
export interface Outside {
  /** Prints a receipt. Two at once would come out mixed. */
  print(receipt: string): Promise<void>;
  /** Tells the warehouse how many of one item are left. */
  report(item: string, left: number): Promise<void>;
  /** Gives the list that was current when it was called. */
  fetchPrices(): Promise<PriceList>;
}
