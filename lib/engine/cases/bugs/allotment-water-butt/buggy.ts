import { Mutex, WaitGroup } from "go/sync";

const MORNING = 120;
const RAIN = 30;
const WATERING = 45;

export async function main() {
  const lid = new Mutex();
  const butt = { litres: MORNING, rained: false, watered: false };
  const plot = new WaitGroup();
  const withLid = (job: () => void) =>
    plot.go(async () => {
      await lid.lock();
      job();
      lid.unlock();
    });

  withLid(() => {
    if (!butt.rained || !butt.watered) return;
    const expected = MORNING - (RAIN + WATERING);
    if (butt.litres !== expected) throw new Error(`${butt.litres} litres, not ${expected}`);
  });
  withLid(() => {
    butt.litres += RAIN;
    butt.rained = true;
  });
  withLid(() => {
    butt.litres -= WATERING;
    butt.watered = true;
  });
  await plot.wait();
}
