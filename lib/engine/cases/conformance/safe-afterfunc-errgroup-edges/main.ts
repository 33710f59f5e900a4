import { chan } from "go";
import { Group } from "go/errgroup";
import { afterFunc } from "go/time";

export async function main() {
  let step = 0;
  const done = chan();
  step++;
  afterFunc(5, () => {
    step++;
    done.close();
  });
  await done.recv();
  const group = new Group();
  group.setLimit(1);
  for (let i = 0; i < 3; i++)
    await group.go(async () => {
      step++;
    });
  await group.wait();
  console.log(step);
}
