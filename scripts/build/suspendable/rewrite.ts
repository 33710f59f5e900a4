/**
 * Rewrites QuickJS's WebAssembly so that a call can be suspended anywhere and resumed later.
 *
 * Follows Binaryen's Asyncify (Zakai, 2019): after each call that may suspend, a function tests a
 * flag, and if that is set, saves its live locals and returns.
 *
 * Departures:
 * - The code that resumes is a copy of each function, so the one that is called pays only for the
 *   test. `docs/performance.md` compares the two ways.
 * - Frames resume one at a time, innermost first, each on an empty native stack. Asyncify builds
 *   the whole stack up again, which would leave recursion limited by the host's.
 * - What recurses suspends by itself when it is entered with the C stack under a floor.
 *
 * Invariant: while its new globals are zero, the module does exactly what the original does, in the same memory.
 */
import { type Call, type Code, instructionsIn, readCode } from "../wasm/code";
import { addFloorChecks } from "./floor-checks";
import { Frames } from "./frames";
import { findLiveLocals } from "./liveness";
import { WasmModule } from "../wasm/module";
import { addPoints } from "./points";
import { ResumeWriter, Writer } from "./writer";

/** The runtime makes its host calls through this one. */
const SUSPENDING_IMPORT = "wasi_snapshot_preview1.clock_time_get";

/** These run no JavaScript, though their indirect calls have the signatures of some that do. */
const NEVER_SUSPENDING = [
  ...["JS_FreeValue", "JS_FreeValueRT", "JS_FreeAtom", "JS_FreeAtomRT", "JS_RunGC"],
  ...["js_free", "js_free_rt", "js_malloc_rt", "js_mallocz_rt", "js_calloc_rt", "js_realloc_rt"],
];

export function makeSuspendable(wasm: Uint8Array): Uint8Array<ArrayBuffer> {
  const module = new WasmModule(wasm);
  const codes = new Map<number, Code>();
  module.bodies.forEach((body, index) => body && codes.set(index, readCode(module, index)));
  const frames = new Frames(module);

  const host = module.imports.indexOf(SUSPENDING_IMPORT);
  addFloorChecks(codes, frames, host);
  const suspending = callersOf(host, module, codes);

  for (const [index, code] of codes) {
    if (!suspending.has(index)) continue;
    addPoints(code, ({ callee }) => suspending.has(keyOf(callee)));
    findLiveLocals(code);
    const copy = module.addFunction({ params: [], results: [] }, []);
    const slot = module.addToTable(copy);
    module.bodies[index] = new Writer(code, frames, slot).write();
    module.bodies[copy] = new ResumeWriter(code, frames, slot).write();
  }
  return module.write();
}

function keyOf(callee: Call["callee"]): number | string {
  return typeof callee === "number" ? callee : JSON.stringify(callee);
}

/** The functions that can reach `root`, and the signatures of the indirect calls that can. */
function callersOf(
  root: number,
  module: WasmModule,
  codes: Map<number, Code>,
): Set<number | string> {
  const callers = new Map<number | string, (number | string)[]>();
  const note = (callee: number | string, caller: number | string): void => {
    if (!callers.has(callee)) callers.set(callee, []);
    callers.get(callee)!.push(caller);
  };
  for (const index of module.inTable) note(index, keyOf(module.signatureOf(index)));
  const leftOut = NEVER_SUSPENDING.map((name) => module.exported.get(name));
  for (const [index, { body }] of codes) {
    if (leftOut.includes(index)) continue;
    for (const each of instructionsIn(body))
      if (each.kind === "call") note(keyOf(each.callee), index);
  }
  const found = new Set<number | string>([root]);
  for (const callee of found) for (const caller of callers.get(callee) ?? []) found.add(caller);
  return found;
}
