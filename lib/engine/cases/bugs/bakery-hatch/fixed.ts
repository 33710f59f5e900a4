import { Mutex, WaitGroup } from "go/sync";

const ROUNDS = 7;

class Carousel {
  private readonly shelves = new Array<number>(10).fill(-1);
  private loaded = 0;
  private unloaded = 0;

  get waiting() {
    return this.loaded > this.unloaded;
  }

  load(batch: number) {
    this.shelves[this.loaded++ % this.shelves.length] = batch;
  }

  unload() {
    return this.shelves[this.unloaded++ % this.shelves.length];
  }
}

export async function main() {
  const hatch = new Mutex();
  const carousel = new Carousel();
  const baked: number[] = [];
  const labelled: number[] = [];
  const bakery = new WaitGroup();
  bakery.go(async () => {
    for (let round = 0; round < ROUNDS; round++) {
      await hatch.lock();
      if (!carousel.waiting) {
        carousel.load(round);
        baked.push(round);
      }
      hatch.unlock();
    }
  });
  bakery.go(async () => {
    for (let round = 0; round < ROUNDS; round++) {
      await hatch.lock();
      if (carousel.waiting) labelled.push(carousel.unload());
      hatch.unlock();
    }
  });
  await bakery.wait();
  labelled.forEach((label, i) => {
    if (label !== baked[i]) throw new Error(`batch ${baked[i]} was labelled ${label}`);
  });
}
