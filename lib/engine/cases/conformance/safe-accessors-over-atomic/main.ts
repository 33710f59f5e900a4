import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

class Gauge {
  #cell = new Atomic(0);
  get level() {
    return this.#cell.load();
  }
  set level(value: number) {
    this.#cell.store(value);
  }
}

export async function main() {
  const gauge = new Gauge();
  const cell = new Atomic(0);
  const literal = {
    get n() {
      return cell.load();
    },
    set n(value) {
      cell.store(value);
    },
  };
  const wg = new WaitGroup();
  for (const n of [1, 2])
    wg.go(() => {
      gauge.level = n;
      literal.n = gauge.level;
    });
  await wg.wait();
  console.log(gauge.level);
}
