import { RELEASES } from "../critical-section";
import { remove } from "../edits";
import type { Operator } from "../operator";
import { calleeName, callOf } from "../syntax";

/** A timer that fires once and is not stopped harms nothing, so `Timer.stop` is not here. */
const PRIMITIVES =
  /^(SendChan\.close|cancel|Ticker\.stop|stop|WaitGroup\.done|Cond\.(signal|broadcast)|Group\.forget|SyncMap\.delete)$/;
const OTHERS =
  /^(close|release|dispose|stop|cancel|abort|unsubscribe|forget|delete|clear(Timeout|Interval)|remove(All|EventListener|Listener))$/;

/** A close, a release, a cancel or a wake-up is left out. */
export const dropClose: Operator = {
  name: "drop-close",
  changes(node, meaning) {
    const call = callOf(node);
    if (!call) return [];
    const api = meaning.api(call);
    if (api === "cancel" && meaning.cancelsUnseen(call)) return [];
    const isClose = api
      ? PRIMITIVES.test(api) || RELEASES.test(api)
      : OTHERS.test(calleeName(call));
    return isClose ? [{ about: [node], forms: [[remove(node)]] }] : [];
  },
};
