import { expect } from "vitest";
import { PRELUDE, runProgram } from "./run";

const SAY = "const say = (error) => console.log(error.message);";

/** Runs statements as the body of `main`, with these modules of the library imported whole. */
export function withModules(names: string[]) {
  const IMPORTS = names.map((name) => `import * as ${name} from "go/${name}";`).join("");
  const run = (body: string, schedules = 30) =>
    runProgram(`${PRELUDE}${IMPORTS}${SAY}export async function main() {${body}\n}`, { schedules });

  /** Every schedule passes, and prints these lines. */
  async function prints(body: string, ...lines: string[]): Promise<void> {
    const { findings, outputs } = await run(body);
    expect(findings).toEqual([]);
    expect(outputs).toEqual([lines.map((line) => `${line}\n`).join("")]);
  }
  return { IMPORTS, run, prints };
}
