import { chan, go } from "go";
import { Semaphore } from "go/sync";
import type { Machines, Page } from "./machines";

const ROOM = 4_000_000;

export async function digitise(
  pages: Page[],
  machines: Machines,
): Promise<void> {
  const room = new Semaphore(ROOM);
  const licences = new Semaphore(4);
  const texts = pages.map(() => chan<string>(1));
  go(async () => {
    for (const page of pages) {
      await room.acquire(Math.min(page.size, ROOM));
      const image = await machines.scan(page);
      go(async () => {
        await licences.acquire();
        const text = await machines.recognise(image);
        licences.release();
        await texts[page.number].send(text);
      });
    }
  });
  for (const page of pages) {
    await machines.store((await texts[page.number].recv())!);
    room.release(Math.min(page.size, ROOM));
  }
}
