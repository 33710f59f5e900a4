import { Mutex, WaitGroup } from "go/sync";

// "The front is red" did not mean "nothing has changed". Under a
// lock, nothing can change between looking and taking.
const mutex = new Mutex();
const rack = ["red", "blue"];

async function take(): Promise<string | undefined> {
  await mutex.lock();
  const first = rack.shift();
  mutex.unlock();
  return first;
}

async function putBack(trolley: string): Promise<void> {
  await mutex.lock();
  rack.unshift(trolley);
  mutex.unlock();
}

export async function main(): Promise<void> {
  let kept: string | undefined;
  const staff = new WaitGroup();
  staff.go(async () => {
    const spare = await take();
    kept = await take();
    if (spare) await putBack(spare);
  }, "porter");
  await take();
  await staff.wait();
  if (kept && kept === rack[0]) {
    console.log(kept, "is in use and in the rack");
  } else {
    console.log("the rack is in order");
  }
}
