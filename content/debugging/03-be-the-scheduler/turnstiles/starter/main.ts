import { WaitGroup } from "go/sync";

let visitors = 0;

async function admit(people: number): Promise<void> {
  for (let i = 0; i < people; i++) {
    visitors++;
  }
}

export async function main(): Promise<void> {
  const gates = new WaitGroup();
  gates.go(() => admit(1), "side gate");
  gates.go(() => admit(3), "front gate");
  await gates.wait();
  console.log("visitors:", visitors);
}
