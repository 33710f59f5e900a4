import type { ReactNode } from "react";
import type { Job } from "@/lib/engine/job";
import type { Finding } from "@/lib/engine/report";
import type { SchedulerView } from "@/lib/engine/views/debugger";
import type { ProfileKind } from "@/lib/engine/views/profiles";
import type { Timeline } from "@/lib/engine/views/timeline";

export type ViewName = "timeline" | "debug" | "scheduler" | "profiles";

/** What the inspector looks into. */
export interface InspectorSubject {
  title: string;
  job: Job;
  /** The one to open with. */
  view: ViewName;
  /** The profile to open with. */
  profile?: ProfileKind;
  finding?: Finding;
  /** Keys breakpoints, watches and the earlier profile. */
  scope: string;
  /** For a hidden test: the server makes the timeline, and no other view is offered. */
  loadTimeline?: (signal: AbortSignal) => Promise<Timeline>;
  /** The finding is of a hidden test, so the visible ones have nothing to do with it. */
  isHidden?: boolean;
  /** The student's own files, to open on where a finding names no better. */
  ownFiles?: string[];
  puzzle?: Puzzle;
}

export interface Puzzle {
  goal: string;
  isWon(view: SchedulerView): boolean;
  onWin(replay: string): void;
  /** The way on, once it is won. */
  onward?: ReactNode;
}
