import type { INTERNAL_MODULES, STANDARD_MODULES } from "../protocol/standard-modules";
import { Atomic } from "./go/atomic";
import { chan } from "./go/channel";
import { Cond } from "./go/cond";
import { Group, withContext } from "./go/errgroup";
import { go } from "./go/go";
import { Mutex } from "./go/mutex";
import { Once } from "./go/once";
import { Pool } from "./go/pool";
import { every, Limiter } from "./go/rate";
import { RWMutex } from "./go/rw-mutex";
import { select, sending } from "./go/select";
import { Semaphore } from "./go/semaphore";
import { SingleflightGroup } from "./go/singleflight";
import { SyncMap } from "./go/sync-map";
import { WaitGroup } from "./go/wait-group";
import { chargeFor } from "./hooks/collections";
import { showAs } from "./js/format-value";
import { clockMoves } from "./kernel/clock";
import { traceHere } from "./kernel/stack";
import { reportAccess, SyncPoint, taskId } from "./library-support";
import { allocsPerRun } from "./testing/b";
import { deepEqual, describeMismatch, differences, show } from "./testing/equal";
import { Freezer } from "./testing/freezer";
import { fuzz, regression } from "./testing/fuzz";
import { chooseValue, situation } from "./testing/scenario";
import { errorAt } from "./testing/tb";
import { profile, traceEvent } from "./tools/self";
import * as context from "./go/context";
import * as runtime from "./go/runtime";
import * as time from "./go/time";
import * as registry from "./testing/registry";

type Modules = typeof STANDARD_MODULES & typeof INTERNAL_MODULES;
type Library = { [Path in keyof Modules]: Record<Modules[Path][number], unknown> };

/** Holds at least the names in `STANDARD_MODULES`, and students get only those. */
export const implementations: Library = {
  go: { go, chan, select, sending },
  "go/atomic": { Atomic },
  "go/context": context,
  "go/errgroup": { Group, withContext },
  "go/internal": {
    Freezer,
    SyncPoint,
    chargeFor,
    chooseValue,
    clockMoves,
    deepEqual,
    describeMismatch,
    differences,
    errorAt,
    here: traceHere,
    profile,
    reportAccess,
    taskId,
    traceEvent,
    show,
    showAs,
    situation,
  },
  "go/rate": { Limiter, every },
  "go/runtime": runtime,
  "go/singleflight": { Group: SingleflightGroup },
  "go/sync": { Cond, Mutex, Once, Pool, RWMutex, Semaphore, SyncMap, WaitGroup },
  "go/testing": { ...registry, allocsPerRun, fuzz, regression },
  "go/time": time,
};
