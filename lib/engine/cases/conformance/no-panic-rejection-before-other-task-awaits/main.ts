import { WaitGroup } from "go/sync";

// The task handles the rejection, whether it starts before or after it.
export async function main() {
  let reject!: (error: Error) => void;
  const reply = new Promise((_, r) => (reject = r));
  const wg = new WaitGroup();
  wg.go(async () => {
    try {
      await reply;
    } catch (error) {
      console.log((error as Error).message);
    }
  });
  reject(new Error("refused"));
  await wg.wait();
}
