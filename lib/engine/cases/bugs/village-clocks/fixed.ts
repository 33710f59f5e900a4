import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

export async function main() {
  const mu = new Mutex();
  const church = new Atomic(11);
  const school = new Atomic(12);
  const station = new Atomic(11);
  const wound = new Atomic(0);
  const village = new WaitGroup();

  function wind(clock: Atomic<number>, hour: () => number) {
    village.go(async () => {
      await mu.lock();
      clock.store(hour());
      const agreed = clock.load();
      for (const other of [church, school, station]) other.store(agreed);
      wound.add(1);
      mu.unlock();
    });
  }

  wind(church, () => (station.load() % 12) + 1);
  wind(school, () => church.load());
  wind(station, () => school.load());
  village.go(async () => {
    await mu.lock();
    const hours = [church.load(), school.load(), station.load()];
    const ready = wound.load() === 3;
    mu.unlock();
    if (ready && new Set(hours).size > 1) throw new Error(`the clocks strike ${hours}`);
  });
  await village.wait();
}
