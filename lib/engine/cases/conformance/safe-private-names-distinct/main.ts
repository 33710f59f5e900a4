import { WaitGroup } from "go/sync";

class Base {
  #n = 0;
  bumpBase() {
    this.#n++;
  }
}
class Child extends Base {
  #n = 0;
  n = 0;
  bumpChild() {
    this.#n++;
  }
}

export async function main() {
  const child = new Child();
  const [a, b] = [Symbol("s"), Symbol("s")];
  const bag: any = { [a]: 0, [b]: 0, "1": 0, "01": 0 };
  const wg = new WaitGroup();
  wg.go(() => {
    child.bumpBase();
    bag[a]++;
    bag[1]++;
  });
  wg.go(() => {
    child.bumpChild();
    bag[b]++;
    bag["01"]++;
  });
  child.n++;
  await wg.wait();
}
