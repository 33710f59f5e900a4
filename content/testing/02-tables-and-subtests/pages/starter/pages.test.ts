import { test } from "go/testing";
import { parsePages } from "./pages";

const LAST = 12;

interface Row {
  name: string;
  text: string;
  want: number[];
  skip?: string;
}

const rows: Row[] = [
  { name: "a range", text: "2-4", want: [2, 3, 4] },
  { name: "spaces", text: " 1 , 5 ", want: [1, 5] },
  {
    name: "an open range",
    text: "10-",
    want: [10, 11, 12],
    skip: "open ranges are not written yet",
  },
  { name: "one page", text: "7", want: [7] },
];

test("accepts", async (t) => {
  let row: Row;
  for (row of rows) {
    await t.run(row.name, async (t) => {
      await t.parallel();
      if (row.skip) t.skip(row.skip);
      t.equal(parsePages(row.text, LAST), row.want);
    });
  }
});
