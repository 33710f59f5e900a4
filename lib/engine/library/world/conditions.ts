import type { Conditions, DiskFault, NetworkFault } from "go/world";
import { splitAddress } from "./address";

/** What is in store for one request, read or write. */
export interface Fate<Fault> {
  delay: number;
  fault: Fault | null;
}

type Draw<Fault> = () => Fate<Fault>;

const calm: Draw<never> = () => ({ delay: 0, fault: null });
/** By `host:port`, by `host:` for all its ports, and by the empty string for every host. */
const networks = new Map<string, Draw<NetworkFault>>();
let disk: Draw<DiskFault> = calm;

/** Copies the conditions, so that whoever holds the object cannot change them afterwards. */
function drawFrom<Fault extends string>(given: Conditions<Fault>, known: Fault[]): Draw<Fault> {
  const { latency = 0, jitter = 0, faultRate = 0, fault = known[0] } = given;
  const script = [...(given.script ?? [])];
  if (![latency, jitter].every((ms) => Number.isFinite(ms) && ms >= 0))
    throw new RangeError("world: latency and jitter must be milliseconds, 0 or more");
  if (!(faultRate >= 0 && faultRate <= 1))
    throw new RangeError("world: faultRate must be from 0 to 1");
  for (const each of [fault, ...script]) {
    if (each !== null && !known.includes(each))
      throw new RangeError(`world: the fault "${each}" is not one of ${known.join(", ")}`);
  }
  return () => {
    const delay = latency + (jitter && Math.round(Math.random() * jitter));
    if (script.length > 0) return { delay, fault: script.shift()! };
    return { delay, fault: faultRate > 0 && Math.random() < faultRate ? fault : null };
  };
}

export function conditionNetwork(conditions: Conditions<NetworkFault>, host?: string): void {
  const draw = drawFrom(conditions, ["refuse", "reset", "truncate", "hang"]);
  networks.set(host === undefined ? "" : splitAddress(host).join(":"), draw);
}

export function conditionDisk(conditions: Conditions<DiskFault>): void {
  disk = drawFrom(conditions, ["io", "full"]);
}

export function networkFate(host: string, port: string): Fate<NetworkFault> {
  const own = networks.get(`${host}:${port}`) ?? networks.get(`${host}:`);
  return (own ?? networks.get("") ?? calm)();
}

export function diskFate(): Fate<DiskFault> {
  return disk();
}
