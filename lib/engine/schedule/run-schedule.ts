import type { Program } from "../compile/program";
import { HostTrouble } from "../job";
import { Clock, Reg } from "../protocol";
import type { Sandbox } from "../sandbox/sandbox";
import { Host, STOP } from "./host";
import { ScheduleRun } from "./run";
import type { Setup } from "./setup";
import type { StepLimit } from "./step-limit";
import type { Tool } from "./tool";

/**
 * Runs one schedule of the program that the sandbox has loaded, from a fresh state to its end.
 * `moreTools` follow it beside the setup's own, and are not carried into a run that copies the
 * setup. `onPoll` is called from time to time as it runs.
 */
export function runSchedule(
  sandbox: Sandbox,
  program: Program,
  { follower, ...setup }: Setup,
  moreTools: Tool[],
  limit: StepLimit,
  onPoll?: () => void,
): ScheduleRun {
  const run = new ScheduleRun(
    sandbox,
    program,
    setup,
    follower,
    [...(setup.tools ?? []), ...moreTools],
    limit,
  );
  sandbox.reset();
  setRegisters(sandbox, run);
  execute(sandbox, run, onPoll);
  run.drain();
  run.meter.finish();
  run.usedRandom = sandbox.registers[Reg.UsedRandom] !== 0;
  const hasRival = sandbox.registers[Reg.Shared] !== 0 && !setup.mode.earlyTimers;
  run.earlyTimersUntried = hasRival && sandbox.registers[Reg.SetTimeout] !== 0;
  run.withheld = sandbox.registers[Reg.Withheld] !== 0 || run.scheduler.withheld;
  run.starvedClock = sandbox.registers[Reg.StarvedClock] !== 0;
  return run;
}

function setRegisters({ registers, clock }: Sandbox, run: ScheduleRun): void {
  const { mode, randomSeed, timing } = run.setup;
  registers[Reg.Steps] = registers[Reg.SliceEnd] = 0;
  // With no room in the log, the runtime has it drained after every event.
  if (run.isRecording) registers[Reg.LogEnd] = 0;
  registers[Reg.DetectRaces] = Number(mode.race || run.needs("accesses"));
  registers[Reg.FineGrained] = Number(mode.fineGrained);
  registers[Reg.EarlyTimers] = Number(mode.earlyTimers);
  registers[Reg.PollingTakesTime] = Number(!!mode.pollingTakesTime);
  registers[Reg.Proving] = Number(!!run.follower);
  registers[Reg.Recording] = Number(run.isRecording);
  registers[Reg.Debugging] = Number(run.needs("debugging"));
  registers[Reg.Comparing] = Number(run.needs("comparisons"));
  registers[Reg.Profiling] = Number(run.needs("profiling"));
  registers[Reg.CountAllocations] = Number(run.program.probes.allocations && !timing);
  registers[Reg.StepLimit] = run.limit.steps;
  registers[Reg.Version] = mode.version;
  registers[Reg.RandomSeed] = randomSeed;
  clock[Clock.Stopped] = -1;
}

/** An error that the program caused becomes a finding, and any other is thrown. */
function execute(sandbox: Sandbox, run: ScheduleRun, onPoll?: () => void): void {
  const host = new Host(sandbox, run, onPoll);
  sandbox.heap.onGrowth = (bytes) => host.grow(bytes);
  try {
    const error = sandbox.run(host);
    if (error === "out of memory" || error === "string too long") run.failHere("memory");
    else if (error !== null) run.failHere("panic", `panic: ${error}`);
  } catch (error) {
    // The host's own stack overflowed, which the sandbox's limit nearly always prevents.
    if (error instanceof RangeError)
      run.failHere("panic", "panic: RangeError: Maximum call stack size exceeded");
    else if (error instanceof WebAssembly.RuntimeError)
      throw new HostTrouble(`The sandbox crashed: ${error.message}`);
    else if (error !== STOP) throw error;
  }
}
