import { Event, Op, Touch } from "../../protocol";
import { Told } from "../../protocol/narration";
import { logFor, newId } from "../kernel/bridge";
import { fulfilledCell } from "../kernel/cell";
import { now } from "../kernel/clock";
import { touch } from "../kernel/footprint";
import { begin, block, BLOCKING, waiterOf, wake } from "../kernel/operation";
import { publish, publishFailure } from "../kernel/promise";
import { PromiseStatus } from "../kernel/types";
import { replaysV1 } from "../kernel/version";
import { tellOf } from "../tools/narration";
import { cancellationOf, type Context } from "./context";
import { TimerCore } from "./timer-core";
import { NANOSECOND, TokenBucket } from "./token-bucket";

/** A token bucket that starts full. Like sleeping, it orders nothing for the race detector. */
export class Limiter {
  readonly #id = newId();
  readonly #bucket: TokenBucket;

  constructor(perSecond: number, burst: number) {
    if (!(perSecond >= 0) || !(burst >= 0) || (perSecond === 0 && replaysV1())) {
      throw new RangeError("rate: a Limiter takes a rate and a burst of 0 or more");
    }
    this.#bucket = new TokenBucket(Math.abs(1000 / perSecond), burst);
  }

  allow(count = 1): boolean {
    begin(Op.TryLock, this.#id);
    touch(this.#id, Touch.Write);
    const allowed = this.#bucket.readyAt(count) <= now();
    if (allowed) this.#bucket.take(count, now());
    return allowed;
  }

  wait(context: Context, count = 1): Promise<void> {
    const bucket = this.#bucket;
    const cancellation = cancellationOf(context);
    begin(Op.SemAcquire, this.#id, BLOCKING);
    if (count > bucket.burst && bucket.interval > 0) {
      return refuse(new Error(`rate: Wait(n=${count}) exceeds limiter's burst ${bucket.burst}`));
    }
    if (cancellation.observe()) return refuse(cancellation.error);
    const due = bucket.readyAt(count);
    const latest = Math.max(now(), context.deadline() ?? Infinity);
    if (due > latest + (replaysV1() ? 0 : NANOSECOND)) {
      return refuse(new Error(`rate: Wait(n=${count}) would exceed context deadline`));
    }
    const reservation = bucket.take(count, due);
    if (due <= now()) return publish(fulfilledCell(undefined));

    const cell = block(Op.Sleep, null);
    const timer = new TimerCore(() => {
      stopListening();
      wake(cell);
    });
    const stopListening = cancellation.listen((error) => {
      timer.stop();
      touch(this.#id, Touch.Write);
      bucket.cancel(reservation);
      logFor(waiterOf(cell), Event.Acquire, cancellation.channel.id, 0, 0);
      wake(cell, error, PromiseStatus.Rejected);
    }, waiterOf(cell));
    timer.start(Math.min(due, latest));
    return publish(cell);
  }
}

function refuse(error: unknown): Promise<void> {
  tellOf(Told.Rejected, 0, error);
  if (replaysV1()) throw error;
  return publishFailure(error);
}

export function every(interval: number): number {
  return interval <= 0 && !replaysV1() ? Infinity : 1000 / interval;
}
