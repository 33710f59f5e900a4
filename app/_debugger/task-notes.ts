import type { TaskView } from "@/lib/engine/views/debugger";
import type { LineNote } from "../_inspector/code-state";
import { nameOf } from "./breakpoints";

const MOST_NAMED = 3;

/** Each task's name at the line where it stands. A crowd on one line is counted. */
export function taskNotes(tasks: TaskView[]): LineNote[] {
  const lines = new Map<string, TaskView[]>();
  for (const task of tasks) {
    const place = task.stack[0] && nameOf(task.stack[0]);
    if (place) lines.set(place, [...(lines.get(place) ?? []), task]);
  }
  return [...lines.values()].flatMap((here): LineNote[] => {
    const { file, line } = here[0]!.stack[0]!;
    if (here.length > MOST_NAMED)
      return [{ kind: "task", file, line, label: `${here.length} tasks` }];
    return here.map(({ id, state }) => ({
      kind: "task",
      file,
      line,
      task: id,
      label: `${shortName(id)}${state === "waiting" ? " waits" : ""}`,
    }));
  });
}

/** For where there is little room, or the task has ended and its full name is not known. */
export function shortName(task: number): string {
  return task === 1 ? "main" : `task ${task}`;
}
