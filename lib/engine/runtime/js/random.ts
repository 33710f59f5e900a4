import { HostCall, Reg, STEERED_CALLS } from "../../protocol";
import { seededWord } from "../../random";
import { callHost, R } from "../kernel/bridge";

let counter = 0;

export function random(): number {
  R[Reg.UsedRandom] = 1;
  R[Reg.Progress]++;
  R[Reg.Steps] += 2;
  const word = seededWord(R[Reg.RandomSeed], ++counter);
  const forced = counter <= STEERED_CALLS ? callHost(HostCall.Draw, word >>> 1) : -1;
  return forced < 0 ? word / 2 ** 32 : forced / 2 ** 31;
}
