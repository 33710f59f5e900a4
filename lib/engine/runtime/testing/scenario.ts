import { HostCall, Message, Reg } from "../../protocol";
import { type Choice, optionsOf, wordsOf } from "../../protocol/scenarios";
import { callHost, R, sendMessage } from "../kernel/bridge";
import { state } from "../kernel/state";

const CHOICE_STEPS = 8;

/** Gives the number of the option that this schedule takes. */
export function chooseValue(choice: Choice): number {
  R[Reg.Steps] += CHOICE_STEPS;
  R[Reg.Progress]++;
  const count = optionsOf(choice);
  if (count === 1) {
    situation(wordsOf(choice, 0));
    return 0;
  }
  sendMessage(Message.Choice, JSON.stringify({ ...choice, test: state.task.test }));
  return callHost(HostCall.Choose, count);
}

export function situation(words: string): void {
  sendMessage(Message.Situation, JSON.stringify({ words: `${words}`, test: state.task.test }));
}
