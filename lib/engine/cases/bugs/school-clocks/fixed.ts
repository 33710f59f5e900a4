import { Mutex, WaitGroup } from "go/sync";

export async function main() {
  const wire = new Mutex();
  const period = [3, 4, 3];
  const stepped = [false, false, false];
  const school = new WaitGroup();

  // The office clock leads. The hall follows the office, and the gym follows the hall.
  async function step(clock: number) {
    await wire.lock();
    period[clock] = clock === 0 ? period[2] + 1 : period[clock - 1];
    stepped[clock] = true;
    for (let next = clock + 1; stepped[next]; next++) period[next] = period[clock];
    wire.unlock();
  }

  for (const clock of [0, 1, 2]) school.go(() => step(clock));
  school.go(async () => {
    await wire.lock();
    if (stepped.every(Boolean) && new Set(period).size > 1) {
      throw new Error(`the clocks show periods ${period}`);
    }
    wire.unlock();
  });
  await school.wait();
}
