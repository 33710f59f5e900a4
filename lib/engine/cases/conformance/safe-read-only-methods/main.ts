import { WaitGroup } from "go/sync";

const table = new Map([["a", [1, 2]]]);
const tags = new Set(["x"]);
const list = [3, 1, 2];
const word = /a/;
const when = new Date(0);

export async function main() {
  const wg = new WaitGroup();
  for (let i = 0; i < 2; i++)
    wg.go(() => {
      table.forEach((row) => row.concat(list).flat());
      new Map(table);
      new Set(tags);
      [...tags.keys()];
      list.toSorted();
      list.toReversed();
      list.with(0, 1);
      list.slice().sort();
      Array.from(list).reverse();
      Object.assign({}, list);
      structuredClone(table);
      word.test("a");
      "a".replace(word, "");
      when.getTime();
      `${list}`;
      Object.entries({ ...list });
    });
  await wg.wait();
}
