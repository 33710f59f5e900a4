import { sleep } from "go/time";

class Kiln {
  private heldBy: string | null = null;
  private lapse?: ReturnType<typeof setTimeout>;
  private refusals = 2;

  hold(potter: string) {
    this.heldBy = potter;
    this.lapse = setTimeout(() => (this.heldBy = null), 1500);
  }

  async deposit() {
    await sleep(15);
    return this.refusals-- <= 0;
  }

  async confirm(potter: string) {
    if (this.heldBy !== potter) return false;
    clearTimeout(this.lapse);
    await sleep(4);
    if (this.heldBy !== potter) throw new Error(`${potter} was confirmed without a shelf`);
    return true;
  }
}

export async function main() {
  const kiln = new Kiln();
  kiln.hold("the evening class");
  for (let attempt = 0; !(await kiln.deposit()); attempt++) {
    await sleep(400 * 2 ** attempt * (0.5 + Math.random()));
  }
  console.log((await kiln.confirm("the evening class")) ? "booked" : "too late");
}
