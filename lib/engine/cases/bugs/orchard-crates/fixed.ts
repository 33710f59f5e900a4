import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

class Row {
  private readonly crates = Array.from({ length: 8 }, () => new Atomic(-1));
  private readonly gate = new Atomic(0);
  private readonly end = new Atomic(0);

  stack(crate: number) {
    const end = this.end.load();
    this.crates[end].store(crate);
    this.end.store(end + 1);
  }

  fromEnd(): number {
    const last = this.end.load() - 1;
    this.end.store(last);
    const gate = this.gate.load();
    if (gate < last) return this.crates[last].load();
    const won = gate === last && this.gate.compareAndSwap(gate, gate + 1);
    this.end.store(last + 1);
    return won ? this.crates[last].load() : -1;
  }

  fromGate(): number {
    const gate = this.gate.load();
    if (gate >= this.end.load()) return -1;
    const crate = this.crates[gate].load();
    return this.gate.compareAndSwap(gate, gate + 1) ? crate : -1;
  }
}

export async function main() {
  const row = new Row();
  const weighed = Array.from({ length: 4 }, () => new Atomic(0));
  const weigh = (crate: number) => crate >= 0 && weighed[crate].add(1);
  const neighbours = new WaitGroup();
  for (let i = 0; i < 2; i++) neighbours.go(() => weigh(row.fromGate()));
  for (const crate of [0, 2]) {
    row.stack(crate);
    row.stack(crate + 1);
    weigh(row.fromEnd());
  }
  for (let i = 0; i < 2; i++) weigh(row.fromEnd());
  await neighbours.wait();
  const counts = weighed.map((count) => count.load());
  if (counts.some((count) => count !== 1)) throw new Error(`times weighed: ${counts}`);
}
