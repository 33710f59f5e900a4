import { Semaphore } from "go/sync";

class Gate {
  readonly #slots = new Semaphore(1);
  async enter() {
    this.#slots.acquire();
  }
}

export async function main() {
  await new Gate().enter();
}
