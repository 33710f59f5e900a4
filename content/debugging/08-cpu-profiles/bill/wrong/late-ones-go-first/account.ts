export class Account {
  used = 0;
  #sum = 0;

  add(wattHours: number, rate: number): void {
    this.used += wattHours;
    this.#sum += wattHours * rate;
  }

  get pence(): number {
    return Math.round(this.#sum / 1000);
  }
}
