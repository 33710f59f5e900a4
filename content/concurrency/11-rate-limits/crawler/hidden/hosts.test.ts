import { test } from "go/testing";
import { checkCrawl, type Page } from "./fake-web";

function pagesOf(host: string, delays: number[]): Page[] {
  return delays.map((ms, i) => ({ url: `${host}/${i + 1}`, ms }));
}

/** Puts a front page before the others, with a link to each. */
function linked(url: string, ms: number, pages: Page[]): Page[] {
  return [{ url, ms, links: pages.map((page) => page.url) }, ...pages];
}

test("slow pages, which finish at nearly the same time", (t) =>
  checkCrawl(
    t,
    linked(
      "museum.example/",
      10,
      pagesOf("museum.example", [900, 810, 720, 630, 540]),
    ),
  ));

test("one host does not wait for another", (t) =>
  checkCrawl(
    t,
    linked(
      "list.example/",
      10,
      ["a", "b", "c", "d"].flatMap((name) =>
        pagesOf(`${name}.example`, [500]),
      ),
    ),
  ));

test("a quiet spell earns no burst", (t) =>
  checkCrawl(
    t,
    linked("atlas.example/", 590, pagesOf("atlas.example", [5, 5])),
  ));

test("missing pages do not stop the crawl", (t) =>
  checkCrawl(
    t,
    linked(
      "ruin.example/",
      10,
      pagesOf("ruin.example", [20, 20, 20, 20]).map((page) => ({
        ...page,
        missing: true,
      })),
    ),
  ));
