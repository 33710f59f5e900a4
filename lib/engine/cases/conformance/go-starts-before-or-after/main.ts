import { go } from "go";

export async function main() {
  go(() => console.log("task"));
  console.log("main");
}
