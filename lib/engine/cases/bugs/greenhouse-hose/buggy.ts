import { sleep } from "go/time";

type Hose = { drained: boolean; timer?: ReturnType<typeof setTimeout> };

class Reel {
  private ready: Hose[] = [];

  private drain(hose: Hose) {
    const forget = () => (this.ready = this.ready.filter((other) => other !== hose));
    hose.drained = true;
    setTimeout(forget, 2);
  }

  async water(bed: string) {
    const hose = this.ready.pop() ?? { drained: false };
    clearTimeout(hose.timer);
    await sleep(30 + Math.random() * 50);
    if (hose.drained) throw new Error(`no water reached the ${bed}`);
    hose.timer = setTimeout(() => this.drain(hose), 900);
    this.ready.push(hose);
  }
}

export async function main() {
  const reel = new Reel();
  await Promise.all([
    reel.water("tomatoes"),
    sleep(Math.random() * 2500).then(() => reel.water("cucumbers")),
  ]);
}
