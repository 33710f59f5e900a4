import { go } from "go";
import { background, withTimeout } from "go/context";

export async function main() {
  const [ctx, cancel] = withTimeout(background(), 10);
  let progress = 0;
  go(() => progress++);
  await ctx.done().recv();
  console.log(progress);
  cancel();
}
