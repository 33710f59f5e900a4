import { Op, Touch } from "../../protocol";
import { Told } from "../../protocol/narration";
import { acquire, newId, release } from "../kernel/bridge";
import { touch } from "../kernel/footprint";
import { begin, BLOCKING } from "../kernel/operation";
import { andThen, publish, unwrap } from "../kernel/promise";
import { requireFunction } from "../kernel/task";
import type { Cell } from "../kernel/types";
import { replaysV1 } from "../kernel/version";
import { tellOf } from "../tools/narration";
import { Flight } from "./once";

interface Call {
  flight: Flight;
  shared: boolean;
}

export class SingleflightGroup<K, V> {
  readonly #id = newId();
  readonly #calls = new Map<K, Call>();

  do(key: K, body: () => V | Promise<V>): Promise<{ value: V; shared: boolean }> {
    requireFunction(body, "Group.do");
    begin(Op.Once, this.#id, BLOCKING);
    this.#synchronise();
    const running = this.#calls.get(key);
    const call = running ?? { flight: new Flight(), shared: false };
    if (running) running.shared = true;
    else this.#calls.set(key, call);

    const { flight } = call;
    tellOf(Told.Flight, flight.id, key);
    const landed = running
      ? flight.follow()
      : flight.lead(body, () => {
          tellOf(Told.Landing, flight.id, flight.result?.value);
          this.#synchronise();
          if (this.#calls.get(key) === call) this.#calls.delete(key);
        });
    return publish(
      andThen(landed, () => ({ value: unwrap(flight.result as Cell), shared: call.shared })),
    );
  }

  forget(key: K): void {
    begin(Op.Update, this.#id);
    this.#synchronise();
    this.#calls.delete(key);
  }

  /** Go's group takes one mutex around its table, which orders a flight before the next. */
  #synchronise(): void {
    if (replaysV1()) return;
    touch(this.#id, Touch.Write);
    acquire(this.#id);
    release(this.#id);
  }
}
