import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Machine {
  readonly state = new Atomic<"selling" | "stopped" | "testing">("stopped");
  readonly takings = new Atomic(0);
  readonly swallowed = new Atomic(0);
  private readonly jams = new Atomic(0);

  async service() {
    if (!this.state.compareAndSwap("stopped", "testing")) return;
    await sleep(20);
    if (this.state.compareAndSwap("testing", "selling")) this.reset();
  }

  private reset() {
    this.jams.store(0);
    this.state.store("selling");
  }

  buy(coin: number) {
    if (this.state.load() !== "selling") return;
    if (coin > 0) return void this.takings.add(coin);
    this.swallowed.add(1);
    if (this.jams.add(1) >= 3) this.state.compareAndSwap("selling", "stopped");
  }
}

export async function main() {
  const machine = new Machine();
  const hall = new WaitGroup();
  hall.go(() => machine.service());
  const purses = [
    [1, 2, 1],
    [2, 0, 1],
    [1, 0, 2],
    [1, 1, 0],
    [2, 2, 2],
  ];
  for (const purse of purses) {
    hall.go(async () => {
      for (const coin of purse) {
        await sleep(10);
        machine.buy(coin);
      }
    });
  }
  await hall.wait();
  if (machine.swallowed.load() >= 3 && machine.state.load() === "selling") {
    throw new Error("three jams, and the machine is still selling");
  }
}
