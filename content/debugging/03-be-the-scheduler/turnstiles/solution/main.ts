import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const visitors = new Atomic(0);

async function admit(people: number): Promise<void> {
  for (let i = 0; i < people; i++) {
    // One step: no task can come between the read and the write.
    visitors.add(1);
  }
}

export async function main(): Promise<void> {
  const gates = new WaitGroup();
  gates.go(() => admit(1), "side gate");
  gates.go(() => admit(3), "front gate");
  await gates.wait();
  console.log("visitors:", visitors.load());
}
