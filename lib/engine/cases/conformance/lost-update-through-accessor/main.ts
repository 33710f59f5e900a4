import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const cell = new Atomic(0);
const meter = {
  get n() {
    return cell.load();
  },
  set n(value) {
    cell.store(value);
  },
};

// The turn can pass between the read and the write of ++ and +=.
export async function main() {
  const wg = new WaitGroup();
  wg.go(async () => {
    meter.n++;
  });
  wg.go(async () => {
    meter.n += 10;
  });
  await wg.wait();
  console.log(meter.n);
}
