import { WaitGroup } from "go/sync";

export async function main() {
  const user = { name: "ada", visits: 0 };
  const row = [0, 1, 2];
  const wg = new WaitGroup();
  wg.go(() => {
    user.visits++;
    row[2] = 3;
  });
  const { name } = user;
  const [, second] = row;
  console.log(
    name,
    second,
    row.findIndex((n) => n === 1),
    row.every((n) => n > 0),
  );
  await wg.wait();
}
