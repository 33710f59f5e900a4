import { chan, go } from "go";
import { sleep } from "go/time";

// With room in the buffer, the receive does not happen before the send completes.
export async function main() {
  const ch = chan(1);
  let note = "";
  go(async () => {
    note = "hello";
    await ch.recv();
  });
  await sleep(1);
  await ch.send();
  console.log(note);
}
