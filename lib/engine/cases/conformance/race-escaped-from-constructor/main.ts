import { WaitGroup } from "go/sync";

class Poller {
  interval: number;
  constructor(wg: WaitGroup) {
    wg.go(() => console.log(this.interval));
    this.interval = 5;
  }
}

export async function main() {
  const wg = new WaitGroup();
  new Poller(wg);
  await wg.wait();
}
