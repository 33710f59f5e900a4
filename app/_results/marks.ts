import { useMemo } from "react";
import { KIND_LABELS } from "@/lib/engine/finding-labels";
import type { Files } from "@/lib/engine/job";
import type { Outcome } from "../_client/run-session";
import type { Mark } from "../_editor/editor-props";
import { splitMessage } from "./describe";

/** The lines to mark, one mark a line. An edited file has none: its lines may have moved. */
export function useMarks(outcome: Outcome | undefined, files: Files): Mark[] {
  return useMemo(() => {
    const marks = new Map<string, Mark>();
    for (const finding of outcome?.report.findings ?? []) {
      const label = KIND_LABELS[finding.kind].toLowerCase();
      for (const { file, line } of finding.locations) {
        const key = `${file}:${line}`;
        if (marks.has(key) || files[file] !== outcome?.files[file]) continue;
        marks.set(key, { file, line, label, message: splitMessage(finding)[0] });
      }
    }
    return [...marks.values()];
  }, [outcome, files]);
}
