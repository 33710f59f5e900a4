export { Controller } from "./controller";
export { inOrder } from "./expectation";
export {
  allOf,
  any,
  anyOf,
  anyRest,
  cond,
  contains,
  fields,
  inAnyOrder,
  instanceOf,
  length,
  nil,
  not,
  regexp,
  same,
} from "./matchers";
export { spy, spyFunction, stub } from "./spies";
