import { WaitGroup } from "go/sync";

class Meter {
  hits = 0;
  toJSON() {
    return "meter";
  }
}

export async function main() {
  const meter = new Meter();
  const wg = new WaitGroup();
  wg.go(() => meter.hits++);
  console.log(JSON.stringify({ meter }));
  await wg.wait();
}
