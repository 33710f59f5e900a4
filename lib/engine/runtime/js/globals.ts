/** Makes the sandbox's global object the one that students program against. */
import { Layout, Message, Reg } from "../../protocol";
import { untrackedProxy } from "../hooks/identity";
import { R, sendMessage } from "../kernel/bridge";
import { readTime } from "../kernel/clock";
import { originOf, rememberOrigin } from "../kernel/panic";
import { RuntimePromise } from "../kernel/promise";
import { traceHere } from "../kernel/stack";
import { replaysV1 } from "../kernel/version";
import { localeCompare } from "./collation";
import { console } from "./console";
import { fromAsync } from "./from-async";
import { toLocaleString } from "./locale";
import { promiseStatics } from "./promise-statics";
import { random } from "./random";
import { structuredClone } from "./structured-clone";
import { timers } from "./timers";

/** Ways to run code that was not instrumented, or to make promises that no task owns. */
const REMOVED = [
  "sendToHost",
  "eval",
  "SharedArrayBuffer",
  "FinalizationRegistry",
  "AsyncDisposableStack",
];

function define(target: object, members: object): void {
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}

function refuseCompiling(): void {
  const refuse = function (): never {
    throw new EvalError("code cannot be made from text in the sandbox");
  };
  define(refuse, { name: "Function" });
  refuse.prototype = globalThis.Function.prototype;
  define(globalThis, { Function: refuse });
  define(
    Object.getPrototypeOf(function* () {}),
    { constructor: refuse },
  );
  define(refuse.prototype, {
    constructor: refuse,
    // The real text is instrumented, and may be a hidden test's.
    toString(this: { name: string }): string {
      return `function ${this.name}() { [native code] }`;
    },
  });
}

const DEEP_STACK = Layout.Stack + 500;

function useOwnStacks(): void {
  /** An error that unwinds a deep stack is asked about thousands of times. */
  const last = { trace: -1, text: "" };
  Error.stackTraceLimit = 0;
  Error.prepareStackTrace = (error: Error): string => {
    // A call to the host from a full stack can overflow a browser's own, which would end the run.
    if (replaysV1() && R[Reg.Top] > DEEP_STACK && error instanceof RangeError)
      return `${error.name}: ${error.message}`;
    // QuickJS asks again in every call that one of its own errors unwinds.
    const trace = originOf(error) ?? traceHere();
    rememberOrigin(error, trace);
    const text =
      trace === last.trace ? last.text : (sendMessage(Message.FormatTrace, `${trace}`) ?? "");
    if (R[Reg.Top] > DEEP_STACK) Object.assign(last, { trace, text });
    return `${error.name}: ${error.message}${text}`;
  };
  // The engine keeps both settings, and now nothing can change them.
  Reflect.deleteProperty(Error, "prepareStackTrace");
  Reflect.deleteProperty(Error, "stackTraceLimit");
}

export function installGlobals(): void {
  for (const name of REMOVED) Reflect.deleteProperty(globalThis, name);
  define(Array, { fromAsync });
  define(RuntimePromise, { ...promiseStatics, name: "Promise" });
  Object.defineProperty(RuntimePromise.prototype, Symbol.toStringTag, { value: "Promise" });
  define(Math, { random });
  define(Number.prototype, { toLocaleString });
  define(String.prototype, { localeCompare });
  define(globalThis, {
    ...timers,
    console,
    structuredClone,
    Promise: RuntimePromise,
    Proxy: untrackedProxy(),
    performance: { now: () => readTime(), timeOrigin: Date.now() },
  });
  refuseCompiling();
  useOwnStacks();
}
