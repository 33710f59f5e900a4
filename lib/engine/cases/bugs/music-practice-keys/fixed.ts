import { Atomic } from "go/atomic";
import { Mutex, RWMutex, SyncMap, WaitGroup } from "go/sync";

type Hook = { key: Mutex; wanted: Atomic<number> };

class KeyCabinet {
  private readonly door = new RWMutex();
  private readonly hooks = new SyncMap<string, Hook>();

  async borrow(room: string) {
    await this.door.rLock();
    const [hook] = this.hooks.loadOrStore(room, { key: new Mutex(), wanted: new Atomic(0) });
    hook.wanted.add(1);
    this.door.rUnlock();
    await hook.key.lock();
    return () => {
      hook.key.unlock();
      hook.wanted.add(-1);
    };
  }

  async tidy(room: string) {
    const [hook] = this.hooks.load(room);
    if (!hook || hook.wanted.load() > 0) return;
    await this.door.lock();
    if (hook.wanted.load() === 0) this.hooks.delete(room);
    this.door.unlock();
  }
}

export async function main() {
  const cabinet = new KeyCabinet();
  const atPiano = new Atomic(0);
  const school = new WaitGroup();
  for (let pupil = 0; pupil < 3; pupil++) {
    school.go(async () => {
      const giveBack = await cabinet.borrow("piano room");
      if (atPiano.add(1) > 1) throw new Error("two pupils at one piano");
      atPiano.add(-1);
      giveBack();
    });
  }
  school.go(() => cabinet.tidy("piano room"));
  await school.wait();
}
