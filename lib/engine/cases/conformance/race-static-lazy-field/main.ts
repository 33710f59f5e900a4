import { WaitGroup } from "go/sync";

class Registry {
  static #instance?: Registry;
  static get() {
    return (this.#instance ??= new Registry());
  }
}

export async function main() {
  const wg = new WaitGroup();
  wg.go(() => Registry.get());
  wg.go(() => Registry.get());
  await wg.wait();
}
