/** Stacks as text. A running program can ask for them, and findings show them too. */
import type { SiteInfo } from "../compile/program";
import { Op, type TaskState } from "../protocol";
import type { Observer } from "./observer";

const MAX_TASKS = 100;

const WAIT_REASONS: Partial<Record<Op, string>> = {
  [Op.Select]: "select",
  [Op.Lock]: "sync.Mutex.Lock",
  [Op.RLock]: "sync.RWMutex.RLock",
  [Op.Sleep]: "sleep",
  [Op.Send]: "chan send",
  [Op.Recv]: "chan receive",
  [Op.Go]: "chan send",
  [Op.Wait]: "sync.WaitGroup.Wait",
  [Op.Once]: "sync.Mutex.Lock",
  [Op.CondWait]: "sync.Cond.Wait",
  [Op.SemAcquire]: "semacquire",
  [Op.RunTest]: "chan receive",
  [Op.Await]: "await",
  [Op.Frozen]: "frozen",
};

/** What a goroutine dump calls a wait in this operation. */
export function waitReason(op: Op): string {
  return WAIT_REASONS[op] ?? "waiting";
}

/** The lines of an error's `stack`, after its message. */
export function formatTrace(frames: SiteInfo[]): string {
  return frames.map(({ within, file, line }) => `\n    at ${within} (${file}:${line})`).join("");
}

/** Lays tasks out as Go lays out goroutines. */
export function formatDump(tasks: TaskState[], observer: Observer): string {
  const blocks = tasks.slice(0, MAX_TASKS).map((task) => formatTask(task, observer));
  if (tasks.length > MAX_TASKS) blocks.push(`...${tasks.length - MAX_TASKS} more goroutines\n`);
  return blocks.join("\n");
}

function formatTask({ id, state, op, trace }: TaskState, observer: Observer): string {
  const { name, parent, trace: startTrace } = observer.tasks[id];
  let text = `goroutine ${id} [${op === undefined ? state : waitReason(op)}]${name ? ` ${name}` : ""}:\n`;
  for (const { within, file, line } of observer.traces.frames(trace)) {
    text += `${within}()\n\t${file}:${line}\n`;
  }
  const [start] = observer.traces.frames(startTrace);
  if (!start) return text;
  const creator = parent === 0 ? "" : ` in goroutine ${parent}`;
  return `${text}created by ${start.within}${creator}\n\t${start.file}:${start.line}\n`;
}
