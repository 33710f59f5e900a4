import { chan, select, sending } from "go";
import { background } from "go/context";
import { withContext } from "go/errgroup";
import { sleep } from "go/time";

async function render(tile: number) {
  await sleep(5);
  if (tile === 3) throw new Error("no data for tile 3");
}

async function renderAll(count: number) {
  const [group, ctx] = withContext(background());
  const tiles = chan<number>();
  await group.go(async () => {
    try {
      for (let tile = 0; tile < count && ctx.err() === null; tile++) {
        await select({ sent: sending(tiles, tile), done: ctx.done() });
      }
    } finally {
      tiles.close();
    }
  });
  for (let i = 0; i < 2; i++)
    await group.go(async () => {
      for await (const tile of tiles) {
        await render(tile);
        if (ctx.err() !== null) return;
      }
    });
  await group.wait();
}

export async function main() {
  try {
    await renderAll(8);
  } catch (error) {
    console.log((error as Error).message);
  }
}
