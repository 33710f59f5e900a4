import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError, InvalidArgumentError } from "commander";
import { ContentError } from "../content/content-error";
import { HostTrouble, JobError, type Inspector, type RunOptions } from "../engine/job";
import { DEFAULT_FUZZ_RUNS, DEFAULT_SCHEDULES, DEFAULT_SEED, LIMITS } from "../engine/limits";
import type { Report } from "../engine/report";
import { PROFILE_KINDS } from "../engine/views/profiles";
import { createCommandRunner } from "../runner/node/command-runner";
import { packageRoot } from "../runner/node/paths";
import { StoreError } from "../store/store-error";
import { Refusal } from "../workshop/refusal";
import { addAuthoringCommands } from "./authoring-commands";
import { addDataCommands } from "./data-commands";
import { addHostCommands } from "./host-commands";
import { EXIT, wholeNumber } from "./flags";
import { runCommand, testCommand } from "./commands";
import { formatReport } from "./print-report";
import type { Outputs } from "./write-results";

type Flags = RunOptions & Outputs & { json?: boolean };

function addProfile(text: string, earlier: Outputs["profile"] = []): Outputs["profile"] {
  const kind = PROFILE_KINDS.find((each) => text.startsWith(`${each}=`) && text !== `${each}=`);
  if (kind) return [...earlier, [kind, text.slice(kind.length + 1)]];
  throw new InvalidArgumentError(
    `It must be like cpu=cpu.pprof, with one of: ${PROFILE_KINDS.join(", ")}.`,
  );
}

function reporting(command: Command): Command {
  return command
    .option("--replay <token>", "run the one schedule that a finding names")
    .option("--json", "print the report as JSON");
}

function exploring(command: Command): Command {
  return reporting(command)
    .option(
      "--schedules <n>",
      "how many schedules to try",
      wholeNumber(1, LIMITS.schedules),
      DEFAULT_SCHEDULES,
    )
    .option(
      "--seed <n>",
      "try other schedules",
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
      DEFAULT_SEED,
    )
    .option(
      "--steps <n>",
      `raise the limit of ${LIMITS.steps} steps in one schedule`,
      wholeNumber(LIMITS.steps, LIMITS.raisedSteps),
    )
    .option("--no-race", "turn the race detector off")
    .option("--early-timers", "let timers fire while tasks can still run")
    .option(
      "--profile <kind=file>",
      `write a pprof file; the kinds are ${PROFILE_KINDS.join(", ")}`,
      addProfile,
    )
    .option("--trace <file>", "write the timeline as Trace Event JSON");
}

async function withReport(
  { json, steps }: Flags,
  work: (runner: Inspector) => Promise<Report>,
): Promise<void> {
  const pool = createCommandRunner();
  try {
    const report = await work(pool);
    process.stdout.write(json ? `${JSON.stringify(report)}\n` : formatReport(report, steps));
    process.exitCode = EXIT[report.verdict];
  } finally {
    await pool.close();
  }
}

function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8")) as {
    version: string;
  };
  const program = new Command("interleave")
    .description("Runs, tests and grades concurrent TypeScript under many schedules.")
    .version(version)
    .showHelpAfterError("Add --help to see how to call it.")
    .exitOverride();

  exploring(
    program.command("run <file>").description("explore a program that exports main"),
  ).action((file: string, flags: Flags) =>
    withReport(flags, (runner) => runCommand(runner, file, flags)),
  );
  exploring(program.command("test <path>").description("explore the tests of a file or a folder"))
    .option("--run <pattern>", "only the tests that match, as parent/child")
    .option("--short", "make short() true")
    .option("--update", "write golden files in place of comparing with them")
    .option("--cover", "measure the coverage of statements and branches")
    .option("--lcov <file>", "measure coverage, and write it as LCOV")
    .option("--bench <pattern>", "after the tests, run the benchmarks that match")
    .option("--fuzz <pattern>", "after the tests, fuzz the targets that match")
    .option(
      "--fuzz-runs <n>",
      "how many inputs to try on each",
      wholeNumber(1, 1e9),
      DEFAULT_FUZZ_RUNS,
    )
    .action((path: string, flags: Flags) =>
      withReport(flags, (runner) => testCommand(runner, path, flags)),
    );
  reporting(
    program.command("grade <exercise> <submission>").description("grade a folder of changed files"),
  ).action((exercise: string, submission: string, flags: Flags) =>
    withReport(flags, async (runner) => {
      const { gradeCommand } = await import("./grade-command");
      return gradeCommand(runner, exercise, submission, flags);
    }),
  );
  addAuthoringCommands(program);
  addHostCommands(program);
  addDataCommands(program);
  return program;
}

export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may leave early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.pass : EXIT.wrongCall;
    } else if (
      [ContentError, JobError, Refusal, StoreError].some((kind) => error instanceof kind)
    ) {
      console.error((error as Error).message);
      process.exitCode = EXIT.wrongCall;
    } else if (error instanceof HostTrouble) {
      console.error(`There is no verdict, and that is no fault of the code. ${error.message}`);
      process.exitCode = EXIT.trouble;
    } else throw error;
  }
}
