import type { FindingKind } from "./report";

export const KIND_LABELS: Record<FindingKind, string> = {
  compile: "Compile error",
  assertion: "Failed check",
  panic: "Panic",
  deadlock: "Deadlock",
  leak: "Task leak",
  race: "Data race",
  unawaited: "Missing await",
  timeout: "Timeout",
  memory: "Out of memory",
  limit: "Over a limit",
};
