import { chan, go } from "go";

// The loop reads each element only after the channel says that it is written.
export async function main() {
  const rows = [0, 0, 0];
  const written = chan(3);
  go(async () => {
    for (let i = 0; i < 3; i++) {
      rows[i] = i + 1;
      await written.send();
    }
  });
  await written.recv();
  for (const [i, value] of rows.entries()) {
    console.log(value);
    if (i < 2) await written.recv();
  }
}
