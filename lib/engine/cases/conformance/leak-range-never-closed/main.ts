import { chan, go, type RecvChan } from "go";

async function consume(jobs: RecvChan<number>) {
  for await (const job of jobs) console.log(job);
}

export async function main() {
  const jobs = chan<number>();
  go(() => consume(jobs));
  await jobs.send(1);
}
