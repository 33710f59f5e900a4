import { chan } from "go";
import { background, type Context } from "go/context";
import { WaitGroup } from "go/sync";
import { newTask, withRegion } from "go/trace";
import type { Image, Machines, Page } from "./machines";
import { Room } from "./room";
import { Turns } from "./turns";

const READERS = 4;

interface Job {
  ctx: Context;
  image: Image;
  finish: () => void;
}

/** Scans, recognises and stores every page of a book. */
export async function digitise(
  pages: Page[],
  machines: Machines,
): Promise<void> {
  const room = new Room(4000);
  const turns = new Turns(pages.length);
  const scanned = chan<Job>();

  async function scanner(): Promise<void> {
    for (const page of pages) {
      // The room counts kilobytes, and a page is measured in bytes.
      const free = await room.reserve(page.size / 1024);
      const [ctx, end] = newTask(background(), `page ${page.number}`);
      const image = await withRegion(ctx, "scan", () =>
        machines.scan(page),
      );
      const finish = () => {
        end();
        free();
      };
      await scanned.send({ ctx, image, finish });
    }
    scanned.close();
  }

  async function reader(): Promise<void> {
    for await (const { ctx, image, finish } of scanned) {
      const text = await withRegion(ctx, "recognise", () =>
        machines.recognise(image),
      );
      // Only the store has to be in order, so only it waits its turn.
      await turns.inTurn(image.page.number, () =>
        withRegion(ctx, "store", () => machines.store(text)),
      );
      finish();
    }
  }

  const stages = new WaitGroup();
  stages.go(scanner, "scanner");
  for (let i = 1; i <= READERS; i++) stages.go(reader, `reader ${i}`);
  await stages.wait();
}
