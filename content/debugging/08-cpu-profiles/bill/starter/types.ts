/** What a meter sends for each half hour. */
export interface Reading {
  /** Half hours since the start of 1 January. */
  readonly slot: number;
  readonly wattHours: number;
  /** The sum of the digits of both, which shows up a garbled one. */
  readonly check: number;
}

export interface Tariff {
  /** Days that are off-peak throughout, as in "1 Jan, 25 Dec". */
  readonly holidays: string;
  /** Pence for a kWh. Peak is 16:00 to 20:00. */
  readonly peak: number;
  readonly offPeak: number;
  /** Once this many Wh have been used, later readings cost double. */
  readonly allowance: number;
}
