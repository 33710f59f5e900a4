import { chan, go, select, sending } from "go";
import { Atomic } from "go/atomic";

const ready = new Atomic(0);
const bell = chan<void>();

async function cook(): Promise<void> {
  for (let dish = 1; dish <= 2; dish++) {
    ready.store(dish);
    // Ring, but never stand about waiting for an answer.
    await select({ rung: sending(bell, undefined), default: true });
  }
}

export async function main(): Promise<void> {
  go(cook, "cook");
  for (let dish = 1; dish <= 2; dish++) {
    while (ready.load() < dish) {
      await bell.recv();
    }
    console.log("served dish", dish);
  }
}
