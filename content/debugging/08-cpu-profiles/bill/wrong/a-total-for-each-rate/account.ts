export class Account {
  used = 0;
  readonly #byRate = new Map<number, number>();

  add(wattHours: number, rate: number): void {
    this.used += wattHours;
    this.#byRate.set(rate, (this.#byRate.get(rate) ?? 0) + wattHours);
  }

  get pence(): number {
    let sum = 0;
    for (const [rate, wattHours] of this.#byRate)
      sum += wattHours * rate;
    return Math.round(sum / 1000);
  }
}
