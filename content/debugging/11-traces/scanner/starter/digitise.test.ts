import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { digitise } from "./digitise";

test("eight pages take no more than 400 ms", async (t) => {
  const pages = Array.from({ length: 8 }, (_, number) => ({
    number,
    size: 400_000,
  }));
  const start = now();
  await digitise(pages, {
    async scan(page) {
      await sleep(20);
      return { page };
    },
    async recognise({ page }) {
      await sleep(120);
      return `text ${page.number}`;
    },
    store: () => sleep(10),
  });
  if (since(start) > 400) t.error(`They took ${since(start)} ms.`);
});
