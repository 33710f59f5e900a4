import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

const boardMu = new Mutex();
const printerMu = new Mutex();
const finishedHeat = new Atomic(0);
const nextHeat = new Atomic(0);

async function reportFinish() {
  await boardMu.lock();
  finishedHeat.store(1);
  boardMu.unlock();
  await printerMu.lock();
  nextHeat.store(finishedHeat.load() + 1);
  printerMu.unlock();
}

async function announce() {
  await boardMu.lock();
  const finished = finishedHeat.load();
  boardMu.unlock();
  if (finished === 0) return;
  await printerMu.lock();
  const next = nextHeat.load();
  printerMu.unlock();
  if (next !== finished + 1) throw new Error(`heat ${next} was called after heat ${finished}`);
}

export async function main() {
  const course = new WaitGroup();
  for (let marshal = 0; marshal < 99; marshal++) course.go(reportFinish);
  course.go(announce);
  await course.wait();
}
