import { go } from "go";

export async function main() {
  const job = { state: "new" };
  go(
    () =>
      new Promise<void>((resolve) => {
        setTimeout(() => {
          job.state = "late";
          resolve();
        }, 50);
      }),
  );
  console.log(job.state);
}
