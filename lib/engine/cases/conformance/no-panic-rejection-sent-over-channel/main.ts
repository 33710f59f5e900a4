import { chan, go } from "go";
import { sleep } from "go/time";

export async function main() {
  const replies = chan<{ reply: Promise<void> }>();
  go(async () => {
    const reply = sleep(5).then(() => {
      throw new Error("refused");
    });
    await replies.send({ reply });
  });
  try {
    await (await replies.recv())!.reply;
  } catch (error) {
    console.log((error as Error).message);
  }
}
