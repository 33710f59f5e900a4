import { HostCall, Reg, STEERED_CALLS } from "../../protocol";
import { mix } from "../../random";
import { callHost, R } from "../kernel/bridge";

let counter = 0;

/** A counter through an integer hash, which gives good values from the first for any seed. */
function nextWord(): number {
  return mix(Math.imul(R[Reg.RandomSeed] + 1, 0x2c1b3c6d) + Math.imul(++counter, 0x9e3779b9));
}

export function random(): number {
  R[Reg.UsedRandom] = 1;
  R[Reg.Progress]++;
  R[Reg.Steps] += 2;
  const word = nextWord();
  const forced = counter <= STEERED_CALLS ? callHost(HostCall.Draw, word >>> 1) : -1;
  return forced < 0 ? word / 2 ** 32 : forced / 2 ** 31;
}
