import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const n = new Atomic(0);
const read = () => n.load();
const write = (value: number) => n.store(value);
async function add(step: number) {
  switch (step) {
    default:
      const before = read();
      write(before + step);
  }
}
async function addInFinally(step: number) {
  let before = 0;
  try {
    before = read();
  } finally {
    write(before + step);
  }
}

export async function main() {
  const wg = new WaitGroup();
  wg.go(() => add(1));
  wg.go(() => addInFinally(10));
  await wg.wait();
  console.log(read());
}
