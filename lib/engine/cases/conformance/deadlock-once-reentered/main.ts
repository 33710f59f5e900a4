import { Once } from "go/sync";

export async function main() {
  const once = new Once();
  await once.do(() => once.do(() => {}));
}
