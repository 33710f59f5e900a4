import { select, sending } from "go";

export async function main() {
  await select({ never: null, sent: sending(null, 1) });
}
