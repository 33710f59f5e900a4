import { createLucideIcon } from "lucide-react";

// Lucide's arrows into and out of a call are upright, and so the same in a mirror. These turn left.

export const StepBackInto = createLucideIcon("step-back-into", [
  ["path", { d: "M21 4v8a4 4 0 0 1-4 4H8", key: "shaft" }],
  ["path", { d: "m13 11-5 5 5 5", key: "head" }],
  ["circle", { cx: "3", cy: "16", r: "1", key: "dot" }],
]);

export const StepBackOut = createLucideIcon("step-back-out", [
  ["path", { d: "M18 16v-4a4 4 0 0 0-4-4H4", key: "shaft" }],
  ["path", { d: "M9 3 4 8l5 5", key: "head" }],
  ["circle", { cx: "18", cy: "21", r: "1", key: "dot" }],
]);
