import {
  ArrowDownToDot,
  ArrowUpFromDot,
  type LucideIcon,
  Play,
  RedoDot,
  Rewind,
  UndoDot,
} from "lucide-react";
import { StepBackInto, StepBackOut } from "./back-icons";
import type { Move } from "./debug-session";

export interface MoveCommand {
  move: Move;
  label: string;
  backLabel: string;
  Icon: LucideIcon;
  BackIcon: LucideIcon;
  /** With Alt or Ctrl, it goes backwards. */
  key: string;
  /** For keyboards that keep the function keys to themselves. With Shift, it goes backwards. */
  letter: string;
}

export const MOVES: MoveCommand[] = [
  {
    move: "continue",
    label: "Continue",
    backLabel: "Continue backwards",
    Icon: Play,
    BackIcon: Rewind,
    key: "F5",
    letter: "C",
  },
  {
    move: "over",
    label: "Step over",
    backLabel: "Step back over",
    Icon: RedoDot,
    BackIcon: UndoDot,
    key: "F10",
    letter: "N",
  },
  {
    move: "into",
    label: "Step into",
    backLabel: "Step back into",
    Icon: ArrowDownToDot,
    BackIcon: StepBackInto,
    key: "F11",
    letter: "S",
  },
  {
    move: "out",
    label: "Step out",
    backLabel: "Step back out",
    Icon: ArrowUpFromDot,
    BackIcon: StepBackOut,
    key: "Shift+F11",
    letter: "O",
  },
];

export type Command = { move: Move; backwards: boolean } | "breakpoint" | "condition";

export function commandOf(event: KeyboardEvent, typing: boolean): Command | undefined {
  const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
  if (metaKey) return undefined;
  const letter = typing || altKey || ctrlKey ? undefined : key.toUpperCase();
  if (key === "F9" || letter === "B") return shiftKey ? "condition" : "breakpoint";
  const byKey = MOVES.find((each) => each.key === (shiftKey ? `Shift+${key}` : key));
  if (byKey) return { move: byKey.move, backwards: altKey || ctrlKey };
  const byLetter = MOVES.find((each) => each.letter === letter);
  return byLetter && { move: byLetter.move, backwards: shiftKey };
}
