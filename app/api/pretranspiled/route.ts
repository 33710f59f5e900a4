import referencePages from "@/.build/reference.json";
import { callerOf, openRoute } from "@/app/_server/route";
import { SHOWCASE_JOB } from "@/app/_site/home/showcase-job";
import { EXAMPLES } from "@/app/_workbench/playground/examples";
import { FIRST_PROGRAM } from "@/app/_workbench/playground/program";
import { decodeAddress } from "@/lib/content/decode-address";
import type { ReferenceEntry } from "@/lib/content/reference/pages";
import type { Job } from "@/lib/engine/job";
import type { Services } from "@/lib/server/services";

/** The code that the page at `?page=` comes with, with its types stripped, for a quick first Run. */
export const GET = openRoute(async (all, { request }) =>
  all.pretranspile(await sourcesOfPage(all, request)),
);

async function sourcesOfPage(all: Services, request: Request): Promise<string[]> {
  const page = new URL(request.url).searchParams.get("page") ?? "";
  const [, section, first, second] = page.split("/").map(decodeAddress);
  if (page === "/") return sourcesOf([SHOWCASE_JOB]);
  if (section === "playground")
    return sourcesOf([FIRST_PROGRAM, ...EXAMPLES.map(({ program }) => program)]);
  if (section === "reference")
    return sourcesOf(examplesIn(referencePages.find(({ id }) => id === first)?.entries ?? []));
  if (section !== "courses" || !second) return [];
  const lesson = `${first}/${second}`;
  await all.requireReleased((await callerOf(all, request))?.id, lesson);
  return all.runnableSources(lesson);
}

function sourcesOf(jobs: Job[]): string[] {
  return jobs.flatMap(({ files }) => Object.values(files));
}

function examplesIn(entries: ReferenceEntry[]): Job[] {
  return entries.flatMap(({ declarations, members }) => [
    ...declarations
      .flatMap(({ doc }) => doc)
      .flatMap((block) => ("example" in block && block.program?.job) || []),
    ...examplesIn(members),
  ]);
}
