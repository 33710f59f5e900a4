import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Survey {
  private readonly limits = [20, 30, 40, 50];
  private readonly bands = this.limits.map(() => new Atomic(0));
  private readonly sum = new Atomic(0);
  private readonly cars = new Atomic(0);

  record(speed: number) {
    const band = this.limits.findIndex((limit) => speed <= limit);
    this.sum.add(speed);
    if (band >= 0) this.bands[band].add(1);
    this.cars.add(1);
  }

  report() {
    const banded = this.bands.reduce((total, band) => total + band.load(), 0);
    const sum = this.sum.load();
    const cars = this.cars.load();
    return { mean: sum / cars, overFifty: cars - banded };
  }
}

export async function main() {
  const survey = new Survey();
  const road = new WaitGroup();
  const lanes = [
    [28, 31, 25, 44],
    [19, 35, 38, 29],
    [33, 57, 41, 22],
    [30, 27, 48, 36],
  ];
  for (const lane of lanes) {
    road.go(async () => {
      for (const speed of lane) {
        await sleep(5);
        survey.record(speed);
      }
    });
  }
  road.go(async () => {
    for (let i = 0; i < 2; i++) {
      await sleep(10);
      const { overFifty } = survey.report();
      if (overFifty < 0) throw new Error(`${overFifty} cars over fifty`);
    }
  });
  await road.wait();
}
