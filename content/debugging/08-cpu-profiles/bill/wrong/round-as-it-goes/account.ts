export class Account {
  // Running totals, so that reading one never needs a loop.
  #used = 0;
  #pence = 0;

  add(wattHours: number, rate: number): void {
    this.#used += wattHours;
    this.#pence += Math.round((wattHours * rate) / 1000);
  }

  get used(): number {
    return this.#used;
  }

  get pence(): number {
    return this.#pence;
  }
}
