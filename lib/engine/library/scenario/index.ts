export { situation } from "go/internal";
export { count, delay, maybe, oneOf, somewhere } from "./choices";
export { linearizable } from "./linearizable";
export { doesNotPoll, whileFrozen } from "./progress";
export { Recorder } from "./recorder";
export { Tally } from "./tally";
