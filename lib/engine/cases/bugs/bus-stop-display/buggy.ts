import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

class Display {
  private readonly mu = new Mutex();
  private readonly shown = new Map<string, number>();

  async show(route: string, edition: number) {
    await this.mu.lock();
    this.shown.set(route, edition);
    this.mu.unlock();
  }

  edition(route: string) {
    return this.shown.get(route);
  }
}

export async function main() {
  const timetable = new Map(["7", "12", "40"].map((route) => [route, new Atomic(0)]));
  const display = new Display();
  const refreshes = new WaitGroup();
  for (const route of ["7", "12", "7", "40", "12", "40", "7"]) {
    const edition = timetable.get(route)!;
    edition.add(1);
    refreshes.go(() => display.show(route, edition.load()));
  }
  await refreshes.wait();
  for (const [route, edition] of timetable) {
    if (display.edition(route) !== edition.load()) throw new Error(`route ${route} is out of date`);
  }
}
