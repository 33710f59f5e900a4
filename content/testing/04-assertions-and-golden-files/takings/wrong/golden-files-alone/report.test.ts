import { test } from "go/testing";
import { render, type Sale } from "./report";

/** Hides the reference, but only if it has the right shape. */
function scrub(report: string): string {
  return report.replace(/ref \d{6}\n/, "ref NNNNNN\n");
}

// A function, so that each caller has an array of its own.
function busyDay(): Sale[] {
  return [
    { item: "Leeks", pence: 300 },
    { item: "Cracked jar", pence: -450 },
    { item: "Eggs", pence: 300 }, // ties with Leeks, and goes first
    { item: "Damson chutney", pence: 1250 }, // 14 characters
    { item: "Beeswax candles", pence: 10_005 }, // 15 characters
  ];
}

test("a busy day", (t) => {
  t.golden("busy-day", scrub(render(busyDay())));
});

test("a day with no sales", (t) => {
  t.golden("no-sales", scrub(render([])));
});
