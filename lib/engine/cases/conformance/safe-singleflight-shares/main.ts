import { Group } from "go/singleflight";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const flights = new Group<string, { n: number }>();
  let calls = 0;
  const wg = new WaitGroup();
  const load = async () => {
    const row = { n: 0 };
    await sleep(10);
    row.n = ++calls;
    return row;
  };
  for (let i = 0; i < 2; i++)
    wg.go(async () => {
      const { value, shared } = await flights.do("k", load);
      console.log(value.n, shared);
    });
  await wg.wait();
  const { value, shared } = await flights.do("k", load);
  console.log(value.n, shared);
}
