import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

class Page {
  readonly lines = [0, 1, 2].map(() => new Atomic<string | null>(null));
  readonly used = new Atomic(0);
  readonly next = new Atomic<Page | null>(null);
}

class Book {
  private readonly last = new Atomic(new Page());
  private readonly mu = new Mutex();
  private page: Page | null = this.last.load();
  private line = 0;

  sign(note: string) {
    for (;;) {
      const page = this.last.load();
      const line = page.used.add(1) - 1;
      if (line < 3) return page.lines[line].store(note);
      const fresh = new Page();
      if (this.last.compareAndSwap(page, fresh)) page.next.store(fresh);
    }
  }

  async read(): Promise<string | null> {
    await this.mu.lock();
    if (this.page && this.line === 3 && this.last.load() !== this.page) {
      [this.page, this.line] = [this.page.next.load(), 0];
    }
    const note = this.page?.lines[this.line]?.load() ?? null;
    if (note !== null) this.line++;
    this.mu.unlock();
    return note;
  }
}

export async function main() {
  const book = new Book();
  const copied = new Atomic(0);
  const inn = new WaitGroup();
  const copy = async () => {
    while (await book.read()) copied.add(1);
  };
  inn.go(copy);
  for (const room of ["attic", "garden", "corner"]) {
    inn.go(() => {
      for (let night = 0; night < 3; night++) book.sign(`${room}, night ${night}`);
    });
  }
  await inn.wait();
  await copy();
  if (copied.load() !== 9) throw new Error(`copied ${copied.load()} of 9 notes`);
}
