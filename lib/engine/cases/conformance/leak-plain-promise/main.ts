import { go } from "go";

async function hang() {
  await new Promise(() => {});
}

export async function main() {
  go(hang);
}
