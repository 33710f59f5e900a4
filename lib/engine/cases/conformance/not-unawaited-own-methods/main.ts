import { sleep } from "go/time";

class Door {
  lock() {
    console.log("locked");
  }
  async send() {
    await sleep(1);
    console.log("sent");
  }
  wait() {
    return 1;
  }
}

// These only share their names with blocking calls.
export async function main() {
  const door = new Door();
  door.lock();
  door.send();
  door.wait();
  await sleep(5);
}
