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
  const room = new Room(Math.ceil(4_000_000 / 1024));
  const turns = new Turns(pages.length);
  const scanned = chan<Job>();

  async function scanner(): Promise<void> {
    for (const page of pages) {
      const free = await room.reserve(page.size);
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
      const recognise = () =>
        withRegion(ctx, "recognise", () => machines.recognise(image));
      const store = (text: string) =>
        withRegion(ctx, "store", () => machines.store(text));
      const text = await recognise();
      await turns.inTurn(image.page.number, () => store(text));
      finish();
    }
  }

  const stages = new WaitGroup();
  stages.go(scanner, "scanner");
  for (let i = 1; i <= READERS; i++) stages.go(reader, `reader ${i}`);
  await stages.wait();
}
