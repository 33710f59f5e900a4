import { Group } from "go/errgroup";
import { sleep } from "go/time";

export async function main() {
  const group = new Group();
  group.go(() => sleep(1));
  await group.wait();
}
