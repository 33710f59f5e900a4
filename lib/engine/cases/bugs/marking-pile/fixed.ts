import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const tray = (size: number) => Array.from({ length: size }, () => new Atomic(-1));
const [busy, slots] = [new Atomic(false), new Atomic(tray(2))];
const [bottom, top] = [new Atomic(0), new Atomic(0)];
const slot = (at: number) => slots.load()[at % slots.load().length];

function locked<T>(body: () => T): T {
  while (!busy.compareAndSwap(false, true));
  const result = body();
  busy.store(false);
  return result;
}

function add(essay: number) {
  const at = top.load();
  if (at >= bottom.load() + slots.load().length - 1) {
    locked(() => {
      const bigger = tray(slots.load().length * 2);
      for (let i = bottom.load(); i < at; i++) bigger[i % bigger.length].store(slot(i).load());
      slots.store(bigger);
    });
  }
  slot(at).store(essay);
  top.store(at + 1);
}

function takeTop(): number {
  const at = top.add(-1);
  if (bottom.load() <= at) return slot(at).load();
  top.store(at + 1);
  return locked(() => (bottom.load() > at ? -1 : slot(top.add(-1)).load()));
}

function takeBottom(): number {
  return locked(() => {
    const at = bottom.add(1) - 1;
    if (at < top.load()) return slot(at).load();
    bottom.store(at);
    return -1;
  });
}

export async function main() {
  const marks = [0, 1, 2, 3].map(() => new Atomic(0));
  const mark = (essay: number) => essay >= 0 && marks[essay].add(1);
  const assistant = new WaitGroup();
  assistant.go(() => {
    for (let i = 0; i < 2; i++) mark(takeBottom());
  });
  for (const essay of [0, 2]) {
    add(essay);
    add(essay + 1);
    mark(takeTop());
  }
  for (let i = 0; i < 2; i++) mark(takeTop());
  await assistant.wait();
  const counts = marks.map((count) => count.load());
  if (counts.some((count) => count !== 1)) throw new Error(`times marked: ${counts}`);
}
