import { sleep } from "go/time";

class Printer {
  readonly roll: string[] = [];
  private buffered = 0;
  private queue: Promise<void> = Promise.resolve();

  private async write(order: string, lines: number) {
    for (let line = 0; line < lines; line++) {
      this.roll.push(order);
      if (++this.buffered < 8) continue;
      await sleep(1 + Math.trunc(Math.random() * 4));
      this.buffered = 0;
    }
  }

  print(order: string, lines: number) {
    return (this.queue = this.write(order, lines));
  }
}

export async function main() {
  const printer = new Printer();
  const lengths = [4, 4, 3, 1, 2];
  const arrivals = Array.from(lengths, () => Math.random());
  await Promise.all(
    lengths.map(async (lines, table) => {
      await sleep(Math.floor(arrivals[table] * 60) * 2 + Math.floor(Math.random() * 400));
      await printer.print(`table ${table}`, lines);
    }),
  );
  const pieces = printer.roll.filter((order, i) => order !== printer.roll[i - 1]);
  if (pieces.length !== lengths.length) throw new Error(`mixed receipts: ${pieces.join(", ")}`);
}
