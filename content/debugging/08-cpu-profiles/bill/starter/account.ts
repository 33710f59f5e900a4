export class Account {
  readonly #lines: { wattHours: number; rate: number }[] = [];

  add(wattHours: number, rate: number): void {
    this.#lines.push({ wattHours, rate });
  }

  get used(): number {
    let sum = 0;
    for (const line of this.#lines) sum += line.wattHours;
    return sum;
  }

  get pence(): number {
    let sum = 0;
    for (const line of this.#lines) sum += line.wattHours * line.rate;
    return Math.round(sum / 1000);
  }
}
