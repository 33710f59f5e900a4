import { chan } from "go";
import { sleep } from "go/time";

// The losing receive belongs to main, and ends with it.
export async function main() {
  const never = chan<string>();
  console.log(await Promise.race([never.recv(), sleep(5).then(() => "timeout")]));
}
