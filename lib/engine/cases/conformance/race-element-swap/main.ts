import { WaitGroup } from "go/sync";

export async function main() {
  const seats = ["a", "b", "c"];
  const wg = new WaitGroup();
  wg.go(() => {
    [seats[0], seats[1]] = [seats[1], seats[0]];
  });
  seats[1] = "x";
  await wg.wait();
}
