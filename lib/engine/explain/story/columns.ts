/** Gives each strand of a story its column and its name. */
import type { Story } from "../../report";
import type { ScheduleRun } from "../../schedule/run";
import { taskName } from "../wording";
import type { Call } from "./call";
import type { Names } from "./names";
import type { Row } from "./rows";

type Column = Story["tasks"][number];

const ANONYMOUS = /\.func\d+$/;

/** A name that a hidden file gave is left out. */
export function visibleTaskName({ observer, program }: ScheduleRun, task: number): string {
  if (task === 0) return "timers";
  const isSecret = program.narration.hasSecrets && observer.tasks[task].name !== undefined;
  return isSecret ? `task ${task}` : taskName(observer, task);
}

export function columnsOf(run: ScheduleRun, rows: Row[], names: Names): Map<Call, Column> {
  const strands = [...new Set(rows.map(({ strand }) => strand))].sort(
    (a, b) => a.task - b.task || a.number - b.number,
  );
  const labels = strands.map((strand) => {
    const task = visibleTaskName(run, strand.task);
    if (strand.kind === "task") return task;
    const call = callName(
      run,
      rows.filter((row) => row.strand === strand),
      names,
    );
    return strands.every((other) => other.task === strand.task) ? call : `${task}: ${call}`;
  });
  return new Map(
    strands.map((strand, at) => {
      if (strand.kind === "task") return [strand, { id: strand.task, name: labels[at] }];
      const nth = labels.slice(0, at + 1).filter((label) => label === labels[at]).length;
      const isAlone = labels.indexOf(labels[at]) === labels.lastIndexOf(labels[at]);
      const name = isAlone ? labels[at] : `${labels[at]} #${nth}`;
      return [strand, { id: run.observer.tasks.length + at, name, callOf: strand.task }];
    }),
  );
}

/** The outermost function of the strand that has a name, with its first argument. */
function callName({ program }: ScheduleRun, rows: Row[], names: Names): string {
  const [{ strand, site }] = rows;
  const chains = rows.map(({ steps }) => {
    const chain = [steps[0].call];
    for (let call = chain[0]; call !== strand;) chain.push((call = call.parent as Call));
    return chain.reverse().filter((call) => call.kind === "async" && program.sites[call.site]);
  });
  const nameOf = (call: Call): string => program.sites[call.site]?.within ?? "";
  const longest = chains.reduce((a, b) => (b.length > a.length ? b : a));
  const call = longest.find((each) => !ANONYMOUS.test(nameOf(each))) ?? longest.at(0);
  if (call && (strand.kind !== "callback" || !ANONYMOUS.test(nameOf(call)))) {
    const argument = names.value(call.firstArgument);
    const name = nameOf(call);
    return `${ANONYMOUS.test(name) ? name : name.split(".").at(-1)}(${argument ?? (call.firstArgument ? "…" : "")})`;
  }
  const caller = program.sites[strand.site]?.text?.split(".").at(-1);
  return caller ? `${caller} callback` : (site?.within ?? "a call");
}
