import { describeSwap, formatDuration, plural } from "../engine/format";
import type { Story, StoryStep } from "../engine/report";

const TABLE_WIDTH = 110;
const GAP = "  ";

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

function placeOf({ location, caller }: StoryStep): string {
  if (!location) return "";
  const file = caller?.file === location.file ? "line\u00a0" : `${caller?.file}:`;
  return ` (${location.file}:${location.line}${caller ? `, from ${file}${caller.line}` : ""})`;
}

/** One column a task, and one numbered row a step. */
export function storyLines(story: Story): string[] {
  const { tasks, steps, omitted, swap } = story;
  const limit = Math.floor(TABLE_WIDTH / tasks.length) - GAP.length;
  const texts = steps.map((step, at) => {
    const mark =
      (step.culprit ? "> " : "") + (at === swap?.first || at === swap?.second ? "* " : "");
    return wrap(mark + step.text + placeOf(step), limit);
  });
  const widths = tasks.map(({ id, name }) =>
    Math.max(
      name.length,
      ...texts
        .flatMap((lines, at) => (steps[at].task === id ? lines : []))
        .map(({ length }) => length),
    ),
  );
  const timed = steps.some(({ virtualMs }) => virtualMs > 0);
  const row = (number: string, time: string, cell: (column: number) => string): string =>
    [
      number.padStart(2),
      ...(timed ? [time.padStart(8)] : []),
      ...widths.map((width, at) => cell(at).padEnd(width)),
    ]
      .join(GAP)
      .replaceAll("\u00a0", " ")
      .trimEnd();

  const rows = steps.flatMap(({ task, virtualMs }, at) =>
    texts[at].map((line, part) =>
      row(part ? "" : `${at + 1}`, part ? "" : formatDuration(virtualMs), (column) =>
        tasks[column].id === task ? line : "",
      ),
    ),
  );
  const rest = omitted > 0 ? [`${GAP.repeat(2)}(${plural(omitted, "other step")} left out)`] : [];
  const advice = swap ? ["", `* ${describeSwap(swap)} To see that: --replay ${swap.replay}`] : [];
  return [row("", "", (column) => tasks[column].name), ...rows, ...rest, ...advice];
}
