import { type T, test } from "go/testing";
import { sleep } from "go/time";
import { checkLinks } from "./checker";

async function probe(link: string): Promise<boolean> {
  await sleep(100);
  return link !== "/page/2";
}

async function checkSite(t: T, pages: number): Promise<void> {
  const links = Array.from({ length: pages }, (_, i) => `/page/${i}`);
  const rows: string[] = [];
  await checkLinks(links, 2, probe, (link, works) => {
    rows.push(works ? "fine" : link);
  });
  t.equal(rows.length, pages, "rows in the report");
  const broken = rows.filter((row) => row !== "fine");
  t.equal(broken, ["/page/2"], "the broken links");
}

test("a site with three links", (t) => checkSite(t, 3));

test("a site with eight links", (t) => checkSite(t, 8));
