// What a student needs only once they are stuck or have passed. It is fetched as one.
export { AfterPass } from "./after-pass";
export { Solution } from "./solution";
export { SolutionPointer } from "./solution-offer";
