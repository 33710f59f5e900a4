import type { Job } from "../engine/job";

/** A small job that takes the usual paths, so that the first real one finds them compiled. */
export const WARM_UP: Job = {
  entry: "main.ts",
  schedules: 20,
  files: {
    "main.ts": `
      import { chan, go } from "go";
      import { Mutex } from "go/sync";
      class Total { sum: number = 0; }
      export async function main(): Promise<void> {
        const [numbers, lock, total] = [chan<number>(), new Mutex(), new Total()];
        go(async () => {
          for (let n = 0; n < 5; n++) await numbers.send(n);
          numbers.close();
        });
        for await (const n of numbers) {
          await lock.lock();
          total.sum += n;
          lock.unlock();
        }
        console.log(total.sum);
      }`,
  },
};
