import { WaitGroup } from "go/sync";

export async function main() {
  try {
    const wg = new WaitGroup();
    wg.go(() => {
      throw new Error("in the task");
    });
    await wg.wait();
  } catch {
    console.log("caught");
  }
}
