import { go } from "go";
import { sleep } from "go/time";

export async function main() {
  go(() => sleep(2 * 3_600_000));
}
