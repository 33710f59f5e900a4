import { useMemo } from "react";
import { plural } from "@/lib/engine/format";
import type { Files } from "@/lib/engine/job";
import type { LineCoverage } from "@/lib/engine/report";
import { sameFiles } from "../_client/files";
import type { Outcome } from "../_client/run-session";
import type { CoverageMark, Reach } from "../_ui/coverage-mark";

export function reachOf({ hits, partial }: LineCoverage): Reach {
  return hits === 0 ? "missed" : partial ? "partly" : "covered";
}

function describeLine(line: LineCoverage): string {
  if (line.hits === 0) return "Not covered: no test runs this line";
  if (!line.partial) return `Covered: ran ${plural(line.hits, "time")}`;
  const ways = line.branches.flat();
  const taken = ways.filter(Boolean).length;
  return taken < ways.length
    ? `Partly covered: ${taken} of ${ways.length} branches taken`
    : "Partly covered: a statement here never ran";
}

/** An edited file has none, since its lines may have moved. */
export function useCoverageMarks(outcome: Outcome | undefined, files: Files): CoverageMark[] {
  return useMemo(() => {
    if (!outcome?.report.coverage) return [];
    const stale = !sameFiles(files, outcome.files);
    return outcome.report.coverage.files
      .filter(({ file }) => files[file] === outcome.files[file])
      .flatMap(({ file, lines }) =>
        lines.map((each) => ({
          file,
          line: each.line,
          reach: reachOf(each),
          label: describeLine(each),
          stale,
        })),
      );
  }, [outcome, files]);
}
