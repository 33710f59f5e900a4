import { Message, Op, Reg, Touch } from "../../protocol";
import { choose, R, sendMessage } from "../kernel/bridge";
import { fulfilledCell } from "../kernel/cell";
import { begin, block, BLOCKING, note } from "../kernel/operation";
import { publish } from "../kernel/promise";
import { readyOthers } from "../kernel/queue";
import { noteProgress } from "../kernel/spinning";
import type { Cell } from "../kernel/types";
import { ask } from "../tools/ask";
import { Chan, coreOf } from "./channel";
import { type ChannelCore, newWaiter, type Waiter } from "./channel-core";
import { noteSelector } from "./sleep-timeouts";

interface Case {
  name: string;
  core: ChannelCore;
  sends: boolean;
  value: unknown;
  waiter: Waiter | null;
}

let offerOf: (value: object) => [ChannelCore | null, unknown] | null;

class SendCase {
  readonly kind = "send";
  readonly #offer: [ChannelCore | null, unknown];

  static {
    offerOf = (value) => (#offer in value ? value.#offer : null);
  }

  constructor(channel: unknown, value: unknown) {
    if (channel !== null && !(channel instanceof Chan)) {
      throw new TypeError("sending takes a channel that can be sent on, or null");
    }
    this.#offer = [coreOf(channel), value];
  }
}

export function sending(channel: unknown, value: unknown): SendCase {
  return new SendCase(channel, value);
}

export function select(spec: Record<string, unknown>): Promise<unknown> {
  const cases: Case[] = [];
  let fallback: string | null = null;
  for (const name of Object.keys(spec)) {
    const entry = spec[name];
    if (entry === true) fallback = name;
    else if (entry !== null) addCase(cases, name, entry);
  }

  begin(Op.Select, 0, BLOCKING);
  if (cases.length > 1 || fallback !== null) noteSelector();
  // Before any case is judged, since a timer can wake a task that waits on the other channels too.
  if (readyOthers.size !== 0) for (const { core } of cases) core.catchUp();
  const open = cases.filter(({ core, sends }) => (sends ? core.canSend() : core.canReceive()));
  if (R[Reg.Proving]) {
    const onlyLooks = open.length === 0 && fallback !== null;
    for (const { core } of cases) core.touch(onlyLooks ? Touch.Read : Touch.Write);
  }
  if (R[Reg.Debugging] && open.length > 1)
    ask(
      "options",
      open.map(({ name }) => name),
    );
  if (open.length !== 0) return publish(fulfilledCell(perform(open[choose(open.length)])));
  if (fallback === null) return publish(waitForAny(cases));
  notePick(fallback, 0);
  return publish(fulfilledCell({ case: fallback }));
}

function addCase(cases: Case[], name: string, entry: unknown): void {
  const receiving = coreOf(entry);
  const offer = receiving === null && typeof entry === "object" ? offerOf(entry as object) : null;
  if (receiving === null && offer === null) {
    throw new TypeError(
      `select case "${name}" must be a channel, sending(channel, value), null or true`,
    );
  }
  const core = offer === null ? receiving : offer[0];
  if (core !== null) cases.push({ name, core, sends: !!offer, value: offer?.[1], waiter: null });
}

function notePick(name: string, channel: number): void {
  if (R[Reg.Recording]) note(Op.Picked, channel, +sendMessage(Message.Key, name));
}

function perform({ name, core, sends, value }: Case): unknown {
  noteProgress();
  notePick(name, core.id);
  if (sends) {
    core.send(value);
    return { case: name };
  }
  const ok = core.hasValue();
  return { case: name, value: core.receive(), ok };
}

function waitForAny(cases: Case[]): Cell {
  const cell = block(Op.Select, null);
  for (const own of cases) {
    const { name, core, sends } = own;
    own.waiter = newWaiter(cell, own.value, (value, ok) => {
      for (const other of cases) {
        const queue = other.sends ? other.core.senders : other.core.receivers;
        if (other !== own) queue.remove(other.waiter as Waiter);
        if (R[Reg.Proving]) other.core.touch(Touch.Write);
        other.waiter = null;
      }
      return sends ? { case: name } : { case: name, value, ok };
    });
    (sends ? core.senders : core.receivers).push(own.waiter);
  }
  return cell;
}
