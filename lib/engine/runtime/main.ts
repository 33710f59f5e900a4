/** The code that runs inside the sandbox. It is bundled to one script, whose value is `runtime`. */
import type { Hook, Plan } from "../protocol";
import { INTERNAL_MODULES, STANDARD_MODULES } from "../protocol/standard-modules";
import { Chan } from "./go/channel";
import { sending } from "./go/select";
import {
  read,
  readComputed,
  readInherited,
  remove,
  variable,
  write,
  writeComputed,
} from "./hooks/access";
import { helper, iterated, iterator, readAll, unpack } from "./hooks/collections";
import { identities } from "./hooks/identity";
import { delegated, learnBuiltIns, reporting, stringified, visitor } from "./hooks/indirect";
import { method } from "./hooks/methods";
import { AsyncGenerator, callAsyncGenerator, yielded } from "./js/async-generator";
import { AsyncLoop, delegate } from "./js/async-iteration";
import { installGlobals } from "./js/globals";
import { lockDown } from "./js/lockdown";
import { onPause, R, sharedMemory } from "./kernel/bridge";
import { point } from "./kernel/dispatcher";
import { callAsync } from "./kernel/frame";
import { requireAwait } from "./kernel/operation";
import { caught, thrown } from "./kernel/panic";
import { objectsOfCommonShapes } from "./kernel/shapes";
import { idle, slice, spinTurn } from "./kernel/spinning";
import { overflow } from "./kernel/stack";
import { type CompiledModules, defineModules, type Namespace } from "./modules";
import { prepare } from "./program";
import { implementations } from "./standard-library";
import { B } from "./testing/b";
import { compared } from "./testing/fuzz";
import { T } from "./testing/t";
import { allocated, allocatedBy, tick } from "./tools/allocations";
import { at, enter, privates, resumed, scope } from "./tools/calls";
import { runCommands } from "./tools/commands";
import { narration } from "./tools/narration";

const hooks: Record<Hook | "narration", unknown> = {
  point,
  slice,
  overflow,
  idle,
  spinTurn,
  async: callAsync,
  asyncGenerator: callAsyncGenerator,
  yielded,
  delegate,
  forAwait: AsyncLoop,
  thrown,
  caught,
  variable,
  read,
  readComputed,
  readInherited,
  write,
  writeComputed,
  remove,
  readAll,
  iterated,
  unpack,
  method,
  visitor,
  reporting,
  stringified,
  delegated,
  iterator,
  helper,
  allocated,
  allocatedBy,
  tick,
  requireAwait,
  compared,
  enter,
  at,
  resumed,
  scope,
  privates,
  narration,
};

const library: Record<string, Namespace> = {};
for (const [path, names] of Object.entries({ ...STANDARD_MODULES, ...INTERNAL_MODULES })) {
  const values: Namespace = implementations[path as keyof typeof implementations];
  library[path] = Object.fromEntries(names.map((name) => [name, values[name]]));
}

onPause(runCommands);
installGlobals();
learnBuiltIns();
lockDown([library, Chan, sending(null, null), AsyncGenerator, T, B]);

type Unit = (registers: Int32Array, hooks: object, counters: Int32Array) => CompiledModules;

export const runtime = {
  sharedMemory,
  identities,
  shapes: objectsOfCommonShapes(),
  load(libraryUnit: Unit, ownUnit: Unit, plan: string, counters: ArrayBuffer): () => void {
    const counts = new Int32Array(counters);
    defineModules({ ...libraryUnit(R, hooks, counts), ...ownUnit(R, hooks, counts) }, library);
    return prepare(JSON.parse(plan) as Plan);
  },
};
