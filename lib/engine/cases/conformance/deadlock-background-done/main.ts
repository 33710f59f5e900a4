import { background } from "go/context";

export async function main() {
  await background().done().recv();
}
