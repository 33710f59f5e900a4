import { LIMITS } from "../limits";
import { formatDump, formatTrace } from "../observe/dump";
import {
  Clock,
  Entry,
  HostCall,
  Message,
  Reg,
  type RuntimeFinding,
  type TaskState,
  type TestEvent,
} from "../protocol";
import { type Choice, wordsOf } from "../protocol/scenarios";
import type { Question } from "../protocol/tools";
import type { Listener, Sandbox } from "../sandbox/sandbox";
import type { ScheduleRun } from "./run";
import { Watchdog } from "./watchdog";

/** Thrown through the sandbox to end a schedule. */
export const STOP = Symbol("stop");

const MAX_TASK_NAME = 60;

function siteOf(registers: Int32Array): number {
  return registers[registers[Reg.Top]] >> Entry.Shift;
}

/** Answers the runtime's host calls and messages during one schedule. */
export class Host implements Listener {
  private readonly watchdog: Watchdog;
  private asked: Choice | null = null;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly run: ScheduleRun,
    private readonly onPoll?: () => void,
  ) {
    this.watchdog = new Watchdog(run.limit.scale);
  }

  hostCall(): void {
    const { run } = this;
    const { registers } = this.sandbox;
    const [call, argument] = [registers[Reg.HostCall], registers[Reg.Argument]];
    // The scheduler learns who is ready from the log, so that comes before any decision.
    run.drain();
    if (run.control.stopRequested) throw STOP;
    this.answerCall(call, argument);
    for (const tool of run.tools) {
      registers[Reg.Answer] = tool.hostCall?.(run, call, argument) ?? registers[Reg.Answer];
    }
  }

  message(message: Message, text: string): string | undefined {
    const { run } = this;
    // These two are frequent, and do not depend on the log.
    if (message === Message.Key) return String(run.keys.keyOf(text));
    if (message === Message.Print) return this.print(text);
    run.drain();
    const { observer } = run;
    switch (message) {
      case Message.Question:
        return JSON.stringify(this.answerQuestion(JSON.parse(text) as Question));
      case Message.Command: {
        const next = run.control.next(JSON.parse(text));
        return next && JSON.stringify(next);
      }
      case Message.FormatTrace:
        return formatTrace(observer.traces.frames(Number(text)));
      case Message.FormatDump:
        return formatDump(JSON.parse(text) as TaskState[], observer);
      case Message.Finding: {
        const finding = JSON.parse(text) as RuntimeFinding;
        // Tasks that are stuck may belong to any subtest.
        const situation = run.situation.describe(finding.tasks ? undefined : finding.test);
        run.findings.push({ ...finding, moment: observer.now(), situation });
        return undefined;
      }
      case Message.Test:
        run.tests.push(JSON.parse(text) as TestEvent);
        return undefined;
      case Message.Choice:
        this.asked = JSON.parse(text) as Choice;
        return undefined;
      case Message.Situation: {
        const { words, test } = JSON.parse(text) as { words: string; test?: string };
        run.situation.add(words, test);
        return undefined;
      }
      case Message.TaskName:
        observer.tasks[observer.tasks.length - 1].name = text.slice(0, MAX_TASK_NAME);
        return undefined;
    }
  }

  poll(): void {
    this.onPoll?.();
    if (this.watchdog.poll(this.sandbox.registers[Reg.Steps])) this.timeOut();
  }

  /** The heap is about to have this size. */
  grow(bytes: number): void {
    this.run.meter.grow(bytes);
    if (this.sandbox.heap.allocated > LIMITS.allocatedBytes * this.run.limit.scale) this.timeOut();
  }

  private timeOut(): never {
    this.run.failHere("timeout");
    throw STOP;
  }

  private answerCall(call: HostCall, argument: number): void {
    const { registers, clock, heap } = this.sandbox;
    switch (call) {
      case HostCall.Pick:
        registers[Reg.Answer] = this.pick(argument, registers);
        return this.run.meter.sample();
      case HostCall.Choose:
        registers[Reg.Answer] = this.choose(argument);
        return;
      case HostCall.Draw: {
        const { draws, decisions } = this.run;
        const [task, site, virtualMs] = [registers[Reg.Task], siteOf(registers), clock[Clock.Now]];
        registers[Reg.Answer] = draws.draw(argument, { task, site, virtualMs, decisions });
        return;
      }
      case HostCall.SetTimer: {
        const [setAt, due] = [clock[Clock.Now], clock[Clock.Due]];
        const origin = this.run.observer.traces.hashStack(registers);
        return void this.run.draws.timers.push({ origin, setAt, delay: due - setAt, due });
      }
      case HostCall.HeapBytes:
        registers[Reg.Answer] = heap.size;
        return;
      case HostCall.PeakBytes:
        registers[Reg.Answer] = Math.max(heap.peak, heap.size);
        return;
      case HostCall.CollectGarbage:
        return heap.collect();
      case HostCall.Abandon:
        this.run.abandoned = true;
        throw STOP;
      case HostCall.Stop:
        throw STOP;
    }
  }

  private pick(running: number, registers: Int32Array): number {
    const { run } = this;
    const yielding = registers[Reg.Yielding] !== 0;
    registers[Reg.Yielding] = 0;
    // Between two of its microtasks a task has no stack, so its last operation says where it is.
    const site = siteOf(registers) || (running && registers[Reg.LastOperation] >> Entry.Shift);
    const actor = run.scheduler.pick(running, yielding, site);
    const last = running !== 0 && actor !== running ? run.observer.lastOf(running) : undefined;
    if (last) last.preempted = true;
    run.follower?.picked(actor);
    for (const tool of run.tools) tool.picked?.(run, actor, running);
    return actor;
  }

  private choose(count: number): number {
    const { asked, run } = this;
    if (asked === null) return run.scheduler.choose(count);
    this.asked = null;
    const option = run.scheduler.chooseValue(asked);
    run.situation.add(wordsOf(asked, option), asked.test);
    return option;
  }

  private print(text: string): string | undefined {
    const room = LIMITS.outputLength - this.run.output.length;
    this.run.output += text.slice(0, room);
    return text.length > room ? "full" : undefined;
  }

  /** Every tool hears the question, even after one has answered it. */
  private answerQuestion(question: Question): unknown {
    const answers = this.run.tools.map((tool) => tool.answer?.(this.run, question));
    return answers.find((answer) => answer !== undefined) ?? null;
  }
}
