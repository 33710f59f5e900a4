import { sleep } from "go/time";

async function fail() {
  throw new Error("nobody listens");
}

export async function main() {
  fail();
  await sleep(10);
  console.log("survived");
}
