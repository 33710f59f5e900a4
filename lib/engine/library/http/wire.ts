import { type Chan, chan, type RecvChan, select } from "go";
import { cause, type Context } from "go/context";
import { now, Timer } from "go/time";
import type { Head } from "./head";

/** What one flush sends. */
export interface Packet {
  head?: Head;
  text: string;
  /** On the last packet: whether the response is whole, or the server dropped the connection. */
  end?: "whole" | "dropped";
}

interface Slot {
  /** Closed once it is filled, which orders the sender before the receiver and not the reverse. */
  readonly filled: Chan<void>;
  content?: { packet: Packet; due: number; next: Slot };
}

/** Waits for the channel, or throws why the context was cancelled. */
export async function waitFor(ready: RecvChan<unknown> | null, context: Context): Promise<void> {
  const next = await select({ ready, cancelled: context.done() });
  if (next.case === "cancelled") throw cause(context);
}

export async function travel(duration: number, context: Context): Promise<void> {
  if (duration <= 0) return;
  const timer = new Timer(duration);
  try {
    await waitFor(timer.c, context);
  } finally {
    timer.stop();
  }
}

/** The way back from a handler to its client. Sending never waits. */
export class Wire {
  readonly #delay: number;
  #first: Slot = { filled: chan() };
  #last: Slot | null = this.#first;

  constructor(delay: number) {
    this.#delay = delay;
  }

  send(packet: Packet): void {
    const slot = this.#last;
    if (slot === null) return;
    const next: Slot = { filled: chan() };
    slot.content = { packet, due: now() + this.#delay, next };
    this.#last = packet.end ? null : next;
    slot.filled.close();
  }

  /** Drops whatever is sent from now on. */
  cut(): void {
    this.#last = null;
  }

  async receive(context: Context): Promise<Packet> {
    const slot = this.#first;
    await waitFor(slot.filled, context);
    const { packet, due, next } = slot.content!;
    await travel(due - now(), context);
    this.#first = next;
    return packet;
  }
}
