import { chan, go, select } from "go";
import { sleep } from "go/time";

class Printer {
  readonly receipts = chan<number>(4);
  readonly stop = chan();
  readonly stopped = chan<number>();

  async run() {
    let printed = 0;
    for (;;) {
      const next = await select({ receipt: this.receipts, stop: this.stop });
      if (next.case === "stop") break;
      printed++;
    }
    while ((await select({ receipt: this.receipts, default: true })).case === "receipt") printed++;
    await this.stopped.send(printed);
  }

  async close() {
    this.stop.close();
    return this.stopped.recv();
  }
}

export async function main() {
  const printer = new Printer();
  go(() => printer.run());
  for (let sale = 0; sale < 6; sale++) {
    if (sale % 2 === 0) await sleep(5);
    await printer.receipts.send(sale);
  }
  const printed = await printer.close();
  if (printed !== 6) throw new Error(`printed ${printed} of 6 receipts`);
}
