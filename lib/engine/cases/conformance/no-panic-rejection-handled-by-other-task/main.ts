import { go } from "go";

export async function main() {
  let reject!: (error: Error) => void;
  const reply = new Promise((_, r) => (reject = r));
  const handled = reply.catch((error) => error.message);
  go(() => reject(new Error("refused")));
  console.log(await handled);
}
