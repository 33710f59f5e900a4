import type { Program, SiteInfo } from "../compile/program";
import type { Observer } from "../observe/observer";
import type { Access, Race } from "../observe/race-detector";
import type { Draft } from "./draft";
import { noteAt, startNote, taskName, uniqueLocations } from "./wording";

const MAX_REPORTED = 5;

/** One finding for each pair of lines, since `n++` alone races with itself in three ways. */
export function explainRaces(observer: Observer, program: Program): Draft[] {
  const drafts = new Map<string, Draft>();
  for (const race of observer.detector.races) {
    const draft = explainRace(race, observer, program);
    const lines = draft.locations
      .map(({ file, line }) => `${file}:${line}`)
      .sort()
      .join();
    if (!drafts.has(lines)) drafts.set(lines, draft);
  }
  return [...drafts.values()].slice(0, MAX_REPORTED);
}

function explainRace({ first, second }: Race, observer: Observer, { sites }: Program): Draft {
  const framesOf = ({ recorded, site }: Access): SiteInfo[] =>
    observer.traces.frames(recorded?.trace ?? observer.traces.extend(0, site));
  const [firstText, secondText] = [sites[first.site]?.text, sites[second.site]?.text];
  const text = (second.writes ? (secondText ?? firstText) : (firstText ?? secondText)) ?? null;
  const name = text === null ? "a value of the test's" : `\`${text}\``;
  const verb = ({ writes }: Access): string => (writes ? "writes" : "reads");
  const who = ({ task }: Access): string => taskName(observer, task);
  const where = (access: Access): string => {
    const site = sites[access.site];
    return site ? `at line ${site.line}` : "in the test";
  };
  const does = (access: Access): string => {
    const own = sites[access.site]?.text;
    return `${verb(access)} ${own ? `\`${own}\`` : name}`;
  };

  return {
    kind: "race",
    message:
      `Data race on ${name}: ${who(first)} ${verb(first)} it ${where(first)} and ` +
      `${who(second)} ${verb(second)} it ${where(second)}, and nothing orders the two.`,
    locations: uniqueLocations([sites[first.site] ?? undefined, sites[second.site] ?? undefined]),
    notes: [
      ...[first, second].map((access) =>
        noteAt(`${who(access)} ${does(access)}`, framesOf(access)),
      ),
      ...startNote(observer, first.task),
      ...startNote(observer, second.task),
    ],
    focus: {
      tasks: [first.task, second.task],
      moments: [first, second].flatMap((access) =>
        access.recorded ? { ...access.recorded, task: access.task, text: does(access) } : [],
      ),
    },
  };
}
