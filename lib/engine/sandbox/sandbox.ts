import { CompileFlags, JSException, type JSValueHandle, QuickJS } from "quickjs-wasi";
import type { Program } from "../compile/program";
import { RecentlyUsed } from "../compile/recently-used";
import { LIMITS } from "../limits";
import { Clock, HostCall, Layout, type Message, type Plan, Reg } from "../protocol";
import { Fibers, USABLE_STACK_BYTES } from "./fibers";
import { Heap } from "./heap";
import { addressOfBuffer, exportsOf, type WasmExports, weakMapMeter } from "./internals";
import { Snapshot } from "./snapshot";

export interface SandboxAssets {
  /** As the build has rewritten it. */
  quickjs: WebAssembly.Module;
  /** The bundle of `runtime/main.ts`, or its bytecode, which starts sooner and runs the same. */
  runtime: string | Uint8Array;
}

/** The host's side of one schedule. Throwing from `hostCall` or `poll` ends the schedule. */
export interface Listener {
  hostCall(): void;
  message(message: Message, text: string): string | undefined;
  /** Every 10,000 jumps and calls, those inside a regular expression too. */
  poll(): void;
}

/**
 * Address space that is claimed at the start and only costs memory once it is touched. A snapshot's
 * allocator would not know of pages that were added after it was taken.
 */
const RESERVED_BYTES = LIMITS.heapBytes * 1.5;

/** A sandbox that has touched this much is thrown away, to give the memory back. */
const BLOATED_BYTES = 64 * 1024 * 1024;

/** What `Date.now()` gives at the start of every run: 2030-01-01, midnight UTC. */
const EPOCH_MS = 1_893_456_000_000;
const MONOTONIC_CLOCK = 1;

const libraryBytecode = new RecentlyUsed<Uint8Array>(24);

/** QuickJS with the runtime in it. It runs one loaded program again and again. */
export class Sandbox {
  readonly heap: Heap;
  private listener: Listener | null = null;
  private bloated = false;
  private fault: unknown;
  private counters = { address: 0, length: 0 };
  private lastAnswer: JSValueHandle | null = null;
  private lastCompiled: { code: string; bytecode: Uint8Array } | null = null;
  private readonly wasm: WasmExports;
  private readonly fibers: Fibers;
  private readonly address: number;
  private readonly loadProgram: JSValueHandle;
  private readonly empty: Snapshot;
  private loaded: { snapshot: Snapshot; start: JSValueHandle; codeBytes: number } | null = null;
  private views: { registers: Int32Array; clock: Float64Array } | null = null;

  static async create({ quickjs, runtime }: SandboxAssets): Promise<Sandbox> {
    const created: { sandbox?: Sandbox } = {};
    const vm = await QuickJS.create({
      wasm: quickjs,
      memoryLimit: LIMITS.heapBytes,
      maxStackSize: USABLE_STACK_BYTES,
      timezoneOffset: 0,
      interruptHandler: () => {
        created.sandbox?.listener?.poll();
        return false;
      },
      wasi: (memory) => ({
        clock_time_get: (id: number, _precision: bigint, result: number) => {
          // The runtime reads the monotonic clock only to make a host call.
          if (id === MONOTONIC_CLOCK && created.sandbox?.listener) created.sandbox.hostCall();
          else {
            created.sandbox?.noteTimeRead();
            const now = EPOCH_MS + Math.floor(created.sandbox?.clock[Clock.Now] ?? 0);
            new DataView(memory.buffer).setBigUint64(result, BigInt(now) * 1_000_000n, true);
          }
          return 0;
        },
      }),
    });
    return (created.sandbox = new Sandbox(vm, runtime));
  }

  private constructor(
    private readonly vm: QuickJS,
    runtimeCode: string | Uint8Array,
  ) {
    const wasm = (this.wasm = exportsOf(vm));
    wasm.wasm_free(wasm.wasm_malloc(RESERVED_BYTES));
    this.fibers = new Fibers(wasm, () => this.registers);
    const { global, undefined: nothing } = vm;
    const sendToHost = vm.newFunction("sendToHost", (message, text) =>
      this.fibers.withoutSuspending(() => {
        const answer = this.receive(message.toNumber(), text.toString());
        return answer === undefined ? nothing : this.answer(answer);
      }),
    );
    vm.setProp(global, "sendToHost", sendToHost);

    const bare = new Snapshot(wasm);
    const runtime = vm.evalBytecode(
      typeof runtimeCode === "string" ? this.compile(runtimeCode, bare) : runtimeCode,
    );
    this.address = addressOfBuffer(wasm, runtime.getProp("sharedMemory"));
    this.heap = new Heap(wasm, weakMapMeter(wasm, runtime.getProp("identities")));
    this.loadProgram = runtime.getProp("load");
    vm.runGC();
    this.empty = new Snapshot(wasm);
  }

  get registers(): Int32Array {
    return this.sharedMemory().registers;
  }

  get clock(): Float64Array {
    return this.sharedMemory().clock;
  }

  /** The coverage counters of the schedule that ran last. */
  get counts(): Int32Array {
    return new Int32Array(this.wasm.memory.buffer, this.counters.address, this.counters.length);
  }

  get isBloated(): boolean {
    return this.bloated;
  }

  /** Gives bytecode for `load`. It has no source text in it. */
  compileProgram({ code, libraryCode }: Pick<Program, "code" | "libraryCode">): Uint8Array[] {
    this.empty.restore();
    const library =
      libraryBytecode.get(libraryCode) ??
      libraryBytecode.set(libraryCode, this.compile(libraryCode, this.empty));
    // The tests of a shared job come one at a time, and so do the debugger's steps.
    if (this.lastCompiled?.code !== code)
      this.lastCompiled = { code, bytecode: this.compile(code, this.empty) };
    return [library, this.lastCompiled.bytecode];
  }

  load(bytecode: Uint8Array[], plan: Plan, counters: number): void {
    const { vm } = this;
    this.empty.restore();
    const buffer = vm.newArrayBuffer(new ArrayBuffer(4 * Math.max(counters, 1)));
    const units = bytecode.map((unit) => vm.evalBytecode(unit));
    const args = [...units, vm.newString(JSON.stringify(plan)), buffer];
    this.counters = { address: addressOfBuffer(this.wasm, buffer), length: counters };
    const start = vm.callFunction(this.loadProgram, vm.undefined, ...args);
    const codeBytes = bytecode.reduce((sum, { length }) => sum + length, 0);
    this.loaded = { start, codeBytes, snapshot: new Snapshot(this.wasm) };
  }

  /** Puts the loaded program back as it was before it first ran. */
  reset(): void {
    const { snapshot, codeBytes } = this.loaded!;
    snapshot.restore();
    this.lastAnswer = null;
    this.heap.startMeasuring(codeBytes);
  }

  /** Gives the message of an error that ended the run from inside, such as "out of memory". */
  run(listener: Listener): string | null {
    const { vm, wasm } = this;
    const entry = (): number => wasm.qjs_call(this.loaded!.start.ptr, vm.undefined.ptr, 0, 0);
    this.listener = listener;
    this.fault = undefined;
    try {
      // A `v1` token may be of a stack overflow, which has to come as early as it did.
      const result = this.fibers.run(entry, this.registers[Reg.Version] !== 1);
      return wasm.qjs_is_exception(result) ? new JSException(vm.getException()).message : null;
    } finally {
      this.listener = this.heap.onGrowth = null;
      this.bloated ||= this.heap.peak > BLOATED_BYTES;
      if (this.fault !== undefined) throw this.fault;
    }
  }

  /** As the runtime's `readTime` does, for `Date`. */
  private noteTimeRead(): void {
    if (this.listener && this.registers[Reg.EarlyTimers]) this.registers[Reg.Withheld] = 1;
  }

  private hostCall(): void {
    const { registers } = this;
    if (registers[Reg.HostCall] === HostCall.Switch) this.fibers.switchTo(registers[Reg.Argument]);
    else this.listener!.hostCall();
  }

  /** QuickJS would hand the host's error to the runtime, where it would pass for the student's. */
  private receive(message: Message, text: string): string | undefined {
    try {
      return this.listener?.message(message, text);
    } catch (error) {
      if (!(error instanceof RangeError)) this.fault ??= error;
      throw error;
    }
  }

  /** The caller copies an answer, so each can be freed when the next is made. */
  private answer(text: string): JSValueHandle {
    this.lastAnswer?.dispose();
    return (this.lastAnswer = this.vm.newString(text));
  }

  /** The parser's garbage would leave gaps in the heap that later objects fill unmeasured. */
  private compile(code: string, before: Snapshot): Uint8Array {
    const flags = CompileFlags.STRIP_SOURCE | CompileFlags.STRIP_DEBUG;
    const bytecode = this.vm.compile(code, "program", 0, flags);
    before.restore();
    return bytecode;
  }

  private sharedMemory(): { registers: Int32Array; clock: Float64Array } {
    // Growing the memory leaves old views empty.
    if (this.views?.registers.length) return this.views;
    const { buffer } = this.wasm.memory;
    this.bloated ||= this.views !== null;
    return (this.views = {
      registers: new Int32Array(buffer, this.address, Layout.Length),
      clock: new Float64Array(buffer, this.address, Clock.Stopped + 1),
    });
  }
}
