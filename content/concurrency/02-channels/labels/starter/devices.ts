export interface Scanner {
  /**
   * Waits for the next parcel and gives its code, or `undefined` when
   * this scanner's shift is over. Until it is called, the packer at
   * this scanner stands idle.
   */
  scan(): Promise<string | undefined>;
}

export interface Printer {
  /** Prints one label. It must end before the next call begins. */
  print(code: string): Promise<void>;
}
