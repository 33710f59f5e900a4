import * as assert from "go/assert";
import { test } from "go/testing";
import { render, type Sale } from "./report";

const sales = (...rows: [string, number][]): Sale[] =>
  rows.map(([item, pence]) => ({ item, pence }));
const body = (list: Sale[]) => render(list).split("\n").slice(1);
const row = (item: string, amount: string) =>
  item + " ".repeat(24 - item.length - amount.length) + amount;
const DASHES = "-".repeat(24);

test("the reference", (t) => {
  const heads = Array.from(
    { length: 200 },
    (_, i) => render(i % 2 ? [] : sales(["Jam", 1])).split("\n")[0],
  );
  for (const head of heads)
    assert.regexp(t, head, /^TAKINGS ref \d{6}$/);
  assert.greater(t, new Set(heads).size, 100);
});

test("a full day", (t) => {
  const make = () =>
    sales(
      ["Leeks", 300],
      ["Jar", -50],
      ["Fourteen chars", 5],
      ["Eggs", 300],
      ["Honey", 123450],
      ["Fifteen letters", 900],
      ["Apples", 300],
      ["mint", 300],
      ["Crate", -1200],
      ["Bag", 0],
      ["A very long name indeed", 1000],
      ["Honey", 10],
    );
  const list = make();
  t.equal(body(list), [
    row("Honey", "1234.50"),
    row("A very long n~", "10.00"),
    row("Fifteen lette~", "9.00"),
    row("Apples", "3.00"),
    row("Eggs", "3.00"),
    row("Leeks", "3.00"),
    row("mint", "3.00"),
    row("Honey", "0.10"),
    row("Fourteen chars", "0.05"),
    row("Bag", "0.00"),
    row("Jar", "(0.50)"),
    row("Crate", "(12.00)"),
    DASHES,
    row("Total", "1253.15"),
    "",
  ]);
  t.equal(list, make());
});

test("small days", (t) => {
  t.equal(body([]), ["Nothing sold.", ""]);
  t.equal(body(sales(["Jam", 250])), [
    row("Jam", "2.50"),
    DASHES,
    row("Total", "2.50"),
    "",
  ]);
  t.equal(body(sales(["Jam", -1], ["Jam", 1])), [
    row("Jam", "0.01"),
    row("Jam", "(0.01)"),
    DASHES,
    row("Total", "0.00"),
    "",
  ]);
});

test("fractions", (t) => {
  for (const pence of [1.5, -0.5, NaN]) {
    assert.throws(t, () => render(sales(["Jam", pence])), RangeError);
    assert.throws(
      t,
      () => render(sales(["Tea", 900], ["Jam", pence], ["Pot", -900])),
      RangeError,
    );
  }
  assert.throws(
    t,
    () => render(sales(["Tea", 0.5], ["Jam", 0.5])),
    RangeError,
  );
});
