import { chan, go } from "go";
import { Pool, WaitGroup } from "go/sync";

const buffers = new Pool<string[]>(() => []);

async function payslip(name: string, hours: number[]) {
  const lines = buffers.get();
  lines.length = 0;
  lines.push(name);
  for (const worked of hours) lines.push(`${worked} h`);
  buffers.put(lines);
  return lines;
}

export async function main() {
  const slips = chan<string[]>();
  const staff = { ada: [8, 7], ben: [6], cy: [9, 9] };
  const wg = new WaitGroup();
  for (const [name, hours] of Object.entries(staff))
    wg.go(async () => {
      await slips.send(await payslip(name, hours));
    });
  go(async () => {
    await wg.wait();
    slips.close();
  });
  for await (const slip of slips) console.log(slip.join(", "));
}
