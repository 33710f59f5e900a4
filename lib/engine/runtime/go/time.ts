import { Op, Reg, Touch } from "../../protocol";
import { R } from "../kernel/bridge";
import { arm, newAlarm, now as readClock, readTime } from "../kernel/clock";
import { touch } from "../kernel/footprint";
import { begin, block, BLOCKING, wake } from "../kernel/operation";
import { publish } from "../kernel/promise";
import { enqueueCallback } from "../kernel/queue";
import { state } from "../kernel/state";
import { requireFunction, spawn } from "../kernel/task";
import type { Cell } from "../kernel/types";
import { replaysV1 } from "../kernel/version";
import { RecvChan } from "./channel";
import { ChannelCore } from "./channel-core";
import { noteSleeper } from "./sleep-timeouts";
import { requireDuration, TimerCore } from "./timer-core";

export function now(): number {
  return readTime();
}

export function since(instant: number): number {
  return now() - instant;
}

export function until(instant: number): number {
  return instant - now();
}

function dueIn(duration: number): number {
  requireDuration(duration);
  return readClock() + Math.max(duration, 0);
}

export function sleepCell(duration: number): Cell {
  const cell = block(Op.Sleep, null);
  const job = { next: null, task: state.task, run: () => wake(cell) };
  arm(
    newAlarm(() => enqueueCallback(job)),
    dueIn(duration),
  );
  return cell;
}

export function sleep(duration: number): Promise<void> {
  requireDuration(duration);
  begin(Op.Sleep, 0, BLOCKING);
  const promise = publish(sleepCell(duration));
  // Beside another call, as in `Promise.race`, it may be a timeout.
  if (state.task.branched) R[Reg.SetTimeout] = 1;
  if (duration > 0) noteSleeper();
  return promise;
}

/** As in Go 1.23, it is ready from the instant at which its timer is due, whoever runs first. */
class TimerChannel extends ChannelCore {
  lastDue = 0;
  readonly timer = new TimerCore((due) => {
    this.touch(Touch.Write);
    this.send((this.lastDue = due));
  });

  constructor() {
    super(1);
  }

  override touch(how: Touch): void {
    touch(this.id, how === Touch.Read ? how : Touch.Write);
  }

  override catchUp(): void {
    if (!replaysV1()) this.timer.fireIfDue();
  }

  /** Stops the timer and takes back an unreceived value. Gives whether either was pending. */
  silence(): boolean {
    this.touch(Touch.Write);
    const unread = this.length !== 0;
    if (unread) this.take();
    return this.timer.stop() || unread;
  }
}

export class Timer {
  readonly c: RecvChan<number>;
  readonly #channel = new TimerChannel();

  constructor(duration: number) {
    this.c = new RecvChan(this.#channel);
    this.#channel.timer.start(dueIn(duration));
  }

  stop(): boolean {
    begin(Op.StopTimer, this.#channel.timer.syncId);
    return this.#channel.silence();
  }

  reset(duration: number): boolean {
    requireDuration(duration);
    begin(Op.ResetTimer, this.#channel.timer.syncId);
    const wasPending = this.#channel.silence();
    this.#channel.timer.start(dueIn(duration));
    return wasPending;
  }
}

export function after(duration: number): RecvChan<number> {
  return new Timer(duration).c;
}

export function afterFunc(
  duration: number,
  body: () => unknown,
): { stop(): boolean; reset(duration: number): boolean } {
  requireFunction(body, "afterFunc");
  const { test } = state.task;
  const core: TimerCore = new TimerCore(() => spawn(body, { trace: core.trace, test }));
  core.start(dueIn(duration));
  return {
    stop() {
      begin(Op.StopTimer, core.syncId);
      return core.stop();
    },
    reset(next) {
      requireDuration(next);
      begin(Op.ResetTimer, core.syncId);
      const wasPending = core.stop();
      core.start(dueIn(next));
      return wasPending;
    },
  };
}

/** It is armed only while its channel is empty, so one that nobody reads cannot hide a deadlock. */
export class Ticker {
  readonly c: RecvChan<number>;
  readonly #channel = new TimerChannel();
  #period = 0;

  constructor(period: number) {
    this.c = new RecvChan(this.#channel);
    this.#channel.onTaken = () => {
      const { lastDue, timer } = this.#channel;
      const missed = Math.floor((readClock() - lastDue) / this.#period);
      timer.rearm(lastDue + (missed + 1) * this.#period);
    };
    this.#start(period, "NewTicker");
  }

  stop(): void {
    begin(Op.StopTimer, this.#channel.timer.syncId);
    this.#channel.silence();
  }

  reset(period: number): void {
    begin(Op.ResetTimer, this.#channel.timer.syncId);
    this.#start(period, "Ticker.Reset");
  }

  #start(period: number, caller: string): void {
    if (!(period > 0)) throw new Error(`non-positive interval for ${caller}`);
    this.#channel.silence();
    this.#period = period;
    this.#channel.timer.start(dueIn(period));
  }
}
