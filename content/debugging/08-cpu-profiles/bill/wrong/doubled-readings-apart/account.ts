export class Account {
  used = 0;
  #cost = 0;

  add(wattHours: number, rate: number): void {
    this.used += wattHours;
    this.#cost += wattHours * rate;
  }

  get cost(): number {
    return this.#cost;
  }
}
