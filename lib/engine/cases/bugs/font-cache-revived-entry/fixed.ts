import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

class Font {
  readonly users = new Atomic(1);
  readonly unloaded = new Atomic(false);

  async retain() {
    for (;;) {
      const users = this.users.load();
      if (users === 0) return false;
      if (this.users.compareAndSwap(users, users + 1)) return true;
    }
  }

  async release() {
    if (this.users.add(-1) === 0) this.unloaded.store(true);
  }

  async draw() {
    if (this.unloaded.load()) throw new Error("drew with an unloaded font");
  }
}

export async function main() {
  const font = new Font();
  const glyphs = new Atomic(0);
  const wg = new WaitGroup();
  for (let page = 0; page < 3; page++)
    wg.go(async () => {
      for (let line = 0; line < 5; line++) {
        if (!(await font.retain())) return;
        await font.draw();
        for (let i = 0; i < 6; i++) glyphs.add(1);
        await font.release();
      }
    });
  wg.go(async () => {
    for (let i = 0; i < 20; i++) glyphs.add(1);
    await font.release();
  });
  await wg.wait();
}
