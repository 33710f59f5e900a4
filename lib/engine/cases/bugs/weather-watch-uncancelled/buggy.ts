import { chan, go, select, sending, type SendChan } from "go";
import { background, withCancel, type Context } from "go/context";
import { after, sleep } from "go/time";

async function watch(ctx: Context, readings: SendChan<number>) {
  for (let wind = 10; ; wind += 10) {
    const next = await select({ sent: sending(readings, wind), done: ctx.done() });
    if (next.case === "done") return;
    await sleep(10);
  }
}

async function waitForGale(parent: Context) {
  const [ctx, cancel] = withCancel(parent);
  const readings = chan<number>();
  go(() => watch(ctx, readings));
  const giveUp = after(30);
  for (;;) {
    const next = await select({ reading: readings, giveUp });
    if (next.case === "giveUp") {
      return false;
    }
    if (next.value! >= 40) {
      cancel();
      return true;
    }
  }
}

export async function main() {
  const gale = await waitForGale(background());
  console.log(gale ? "harbour closed" : "harbour open");
}
