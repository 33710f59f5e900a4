import { WaitGroup } from "go/sync";

export async function main() {
  const user = { name: "ada", visits: 0, inner: { n: 0 } };
  const rows = [{ n: 0 }];
  const wg = new WaitGroup();
  wg.go(() => {
    user.inner.n++;
    rows[0].n++;
  });
  const copy = { ...user };
  console.log(
    copy.name,
    [...rows].length,
    rows.map((row) => row).length,
    JSON.stringify(user, ["name"]),
  );
  await wg.wait();
  wg.go(() => {
    user.visits++;
  });
  const { name } = user;
  console.log(name);
  await wg.wait();
}
