import { after } from "go/time";

export async function main() {
  const timeout = after(5);
  timeout.recv();
  console.log("too soon");
}
