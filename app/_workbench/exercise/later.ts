// The views that the page fetches once a student is stuck or has submitted.
import type * as Views from "./later-views";
import { onDemand } from "./on-demand";

const views = (): Promise<typeof Views> => import("./later-views");

export const Solution = onDemand(async () => (await views()).Solution);
export const Submissions = onDemand(async () => (await views()).Submissions);

// Nobody has asked for these two, so nothing is said if they cannot be fetched.
export const AfterPass = onDemand(async () => (await views()).AfterPass, null);
export const SolutionPointer = onDemand(async () => (await views()).SolutionPointer, null);
