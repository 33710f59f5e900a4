import { watchAllocations, type WasmExports } from "./internals";

/** Unreachable cycles count as live until they are collected, so they may only add this much. */
const GARBAGE_SHARE = 1 / 8;
const GARBAGE_BYTES = 256 * 1024;

/** Measures what a program holds: all that is allocated, less the runtime and the race detector. */
export class Heap {
  peak = 0;
  /** Freed or not. */
  allocated = 0;
  /** Called with the size that the heap is about to have. */
  onGrowth: ((bytes: number) => void) | null = null;
  private baseline = 0;

  constructor(
    private readonly wasm: WasmExports,
    private readonly detectorBytes: () => number,
  ) {
    watchAllocations(wasm, (bytes) => this.grow(bytes));
  }

  get size(): number {
    return Math.max(this.wasm.qjs_get_allocated_size() - this.detectorBytes() - this.baseline, 0);
  }

  /** All that is allocated now is the sandbox's, but for the program's own code. */
  startMeasuring(codeBytes: number): void {
    this.baseline = this.wasm.qjs_get_allocated_size() - this.detectorBytes() - codeBytes;
    this.peak = codeBytes;
    this.allocated = 0;
  }

  collect(): void {
    this.wasm.qjs_run_gc();
  }

  private grow(bytes: number): void {
    if (this.onGrowth === null) return;
    const { wasm } = this;
    const size = this.size + bytes;
    this.peak = Math.max(this.peak, size);
    this.allocated += bytes;
    const threshold = wasm.qjs_get_allocated_size() * (1 + GARBAGE_SHARE) + GARBAGE_BYTES;
    if (wasm.qjs_get_gc_threshold() >>> 0 > threshold) wasm.qjs_set_gc_threshold(threshold);
    this.onGrowth(size);
  }
}
