import type { Program, SiteInfo } from "../compile/program";
import { Entry, Reg } from "../protocol";
import { hashPair } from "../random";

const HASHED_FRAMES = 6;
const MAX_FRAMES = 32;
const MAX_LOOKED_AT = 256;

/** Stacks, as a tree in which each call points to its caller. Trace 0 is the empty stack. */
export class Traces {
  // The runtime numbers its traces upwards from 1, and the host's own go downwards.
  private readonly fromRuntime: number[] = [0, 0];
  private readonly fromHost: number[] = [0, 0];
  /** The functions that have called `t.helper`, by file and name. */
  private readonly helpers = new Set<string>();

  constructor(private readonly sites: Program["sites"]) {}

  /** A number is skipped if the runtime's stack overflows while it makes that trace. */
  define(trace: number, callers: number, entry: number): void {
    this.fromRuntime[trace * 2] = callers;
    this.fromRuntime[trace * 2 + 1] = entry >> Entry.Shift;
  }

  /** The stack at this moment, with `site` as its innermost place if given. */
  capture(registers: Int32Array, site?: number): number {
    const top = registers[Reg.Top];
    let trace = registers[Reg.FrameCallers];
    const from = Math.max(registers[Reg.FrameIndex], top - MAX_FRAMES);
    for (let at = from; at < top; at++) trace = this.extend(trace, registers[at] >> Entry.Shift);
    return this.extend(trace, site ?? registers[top] >> Entry.Shift);
  }

  /** A hash of the innermost calls at this moment. Unlike a trace, it is the same in every schedule. */
  hashStack(registers: Int32Array): number {
    let [hash, trace] = [0, this.capture(registers)];
    for (let left = HASHED_FRAMES; left > 0 && trace !== 0; left--, trace = this.callersOf(trace))
      hash = hashPair(hash, this.siteNumberOf(trace));
    return hash;
  }

  extend(callers: number, site: number): number {
    return 1 - this.fromHost.push(callers, site) / 2;
  }

  callersOf(trace: number): number {
    return (trace > 0 ? this.fromRuntime[trace * 2] : this.fromHost[-trace * 2]) ?? 0;
  }

  siteNumberOf(trace: number): number {
    return (trace > 0 ? this.fromRuntime[trace * 2 + 1] : this.fromHost[1 - trace * 2]) ?? 0;
  }

  /** The innermost place, unless it is hidden. */
  siteOf(trace: number): SiteInfo | null {
    return this.sites[this.siteNumberOf(trace)];
  }

  /** The student's own frames, innermost first. */
  frames(trace: number, most = MAX_FRAMES): SiteInfo[] {
    const frames: SiteInfo[] = [];
    for (let seen = 0; trace !== 0 && seen < MAX_LOOKED_AT && frames.length < most; seen++) {
      const site = this.siteOf(trace);
      if (site) frames.push(site);
      trace = this.callersOf(trace);
    }
    return frames;
  }

  /** Notes that the innermost function of a trace is a test's helper. */
  markHelper(trace: number): void {
    const site = this.siteOf(trace);
    if (site) this.helpers.add(`${site.file} ${site.within}`);
  }

  /** A stack from its first frame that is no helper's. If all are, only the outermost. */
  withoutHelpers(frames: SiteInfo[]): SiteInfo[] {
    const first = frames.findIndex(({ file, within }) => !this.helpers.has(`${file} ${within}`));
    return frames.slice(first);
  }
}
