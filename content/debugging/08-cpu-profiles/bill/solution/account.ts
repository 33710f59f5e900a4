export class Account {
  // Running totals, so that reading one never needs a loop.
  #used = 0;
  #thousandths = 0;

  add(wattHours: number, rate: number): void {
    this.#used += wattHours;
    this.#thousandths += wattHours * rate;
  }

  get used(): number {
    return this.#used;
  }

  get pence(): number {
    return Math.round(this.#thousandths / 1000);
  }
}
