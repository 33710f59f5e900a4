/** Checks both directions against `go tool pprof`. UPDATE_FIXTURES=1 records Go's side anew. */
import { execFileSync, spawnSync } from "node:child_process";
import {
  copyFileSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hasGo } from "../../../scripts/setup/go.js";
import { createLocalRunner } from "../../runner/node/local-runner";
import { type Profile, PROFILE_KINDS, type ProfileKind, type Profiles } from "../views/profiles";
import { topFunctions } from "./costs";
import { HOT_SPOTS } from "./fixtures/hot-spots";
import { PLANTED } from "./fixtures/planted";
import { readPprof, writePprof } from "./pprof";

type TopRow = [name: string, flat: number, cumulative: number];

const FIXTURES = join(import.meta.dirname, "fixtures");
const GO = hasGo();
const UPDATE = process.env.UPDATE_FIXTURES === "1";
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "pprof-")));

if (!GO) console.warn("There is no Go here, so pprof is checked against Go's recorded output.");
afterAll(() => rmSync(scratch, { recursive: true }));

/** What `go tool pprof -top` prints, unrounded and with no row dropped. */
function goTop(bytes: Uint8Array, { type, unit }: Profile["sampleTypes"][number]): string {
  writeFileSync(join(scratch, "input.pb.gz"), bytes);
  const flags = [
    "-top",
    "-nodefraction=0",
    "-nodecount=0",
    `-unit=${unit}`,
    `-sample_index=${type}`,
  ];
  const { status, stdout, stderr } = spawnSync(
    "go",
    ["tool", "pprof", ...flags, "-symbolize=none", "input.pb.gz"],
    {
      cwd: scratch,
      encoding: "utf8",
    },
  );
  expect(status, stderr).toBe(0);
  return stdout;
}

function rowsOf(top: string): TopRow[] {
  const rows = top.matchAll(
    /^ *(\d+)\w* +\S+% +\S+% +(\d+)\w* +\S+% +(.+?)(?: \((?:partial-)?inline\))?$/gm,
  );
  return [...rows].map(([, flat, cumulative, name]) => [name, Number(flat), Number(cumulative)]);
}

function ourRows(profile: Profile, type: number): TopRow[] {
  return topFunctions(profile, type).map(({ name, flat, cumulative }) => [name, flat, cumulative]);
}

function fixture(name: string, record?: () => string | Uint8Array): Buffer {
  if (UPDATE && record) writeFileSync(join(FIXTURES, name), record());
  return readFileSync(join(FIXTURES, name));
}

/** A profile names its binary. The stand-in is as long, so that Go's encoding stays as it is. */
function recorded(kind: string): Uint8Array {
  const text = gunzipSync(readFileSync(join(scratch, `${kind}.pb.gz`))).toString("latin1");
  return gzipSync(
    Buffer.from(text.replaceAll(scratch, "/app".padEnd(scratch.length, "/")), "latin1"),
  );
}

describe("a profile written by Go", () => {
  beforeAll(() => {
    if (!GO) return;
    copyFileSync(join(FIXTURES, "profiled.go"), join(scratch, "profiled.go"));
    const env = { ...process.env, CGO_ENABLED: "0" };
    execFileSync("go", ["build", "-trimpath", "profiled.go"], { cwd: scratch, env });
    execFileSync(join(scratch, "profiled"), { cwd: scratch });
  });

  test.each(PROFILE_KINDS)("%s has the same top rows here as there", (kind) => {
    const bytes = fixture(`${kind}.pb.gz`, () => recorded(kind));
    const profile = readPprof(bytes);
    const top = fixture(`${kind}.top.txt`, () =>
      goTop(bytes, profile.sampleTypes[profile.defaultType]),
    );
    expect(rowsOf(String(top)).length).toBeGreaterThan(1);
    expect(ourRows(profile, profile.defaultType)).toEqual(rowsOf(String(top)));
    expect(readPprof(gunzipSync(bytes))).toEqual(profile);

    if (!GO) return;
    const fresh = readFileSync(join(scratch, `${kind}.pb.gz`));
    const read = readPprof(fresh);
    read.sampleTypes.forEach((type, index) => {
      expect(ourRows(read, index), type.type).toEqual(rowsOf(goTop(fresh, type)));
    });
  });

  test("keeps an inlined call as a frame of its own", () => {
    expect(String(fixture("heap.top.txt"))).toContain("main.page (inline)");
    const { samples, frames, sampleTypes, defaultType } = readPprof(fixture("heap.pb.gz"));
    expect(sampleTypes[defaultType]).toEqual({ type: "inuse_space", unit: "bytes" });
    const stacks = samples.map(({ stack }) => stack.slice(0, 3).map((frame) => frames[frame].name));
    expect(stacks).toContainEqual(["main.page", "main.hoard", "main.main"]);
  });
});

describe("a profile written here", () => {
  test("is the file that Go read, and Go ranked it as we do", () => {
    const bytes = writePprof(PLANTED);
    const [type] = PLANTED.sampleTypes;
    expect(gunzipSync(bytes)).toEqual(gunzipSync(fixture("planted.pb.gz", () => bytes)));
    const top = GO ? goTop(bytes, type) : String(fixture("planted.top.txt"));
    expect(rowsOf(top)[0]).toEqual(["hot", 5_000_000_016, 5_000_000_016]);
    expect(rowsOf(top)).toEqual(ourRows(PLANTED, 0));
    expect(rowsOf(String(fixture("planted.top.txt", () => top)))).toEqual(rowsOf(top));
  });
});

describe("a run's profiles", () => {
  let profiles: Profiles;
  beforeAll(async () => {
    const job = { files: { "main.ts": HOT_SPOTS }, entry: "main.ts" };
    profiles = await (await createLocalRunner()).inspect(job, { view: "profiles" });
  });

  test.each<[ProfileKind, string]>([
    ["cpu", "spin"],
    ["heap", "hoard"],
    ["goroutine", "starve"],
    ["block", "starve"],
    ["mutex", "hog"],
  ])(`%s ranks %s first${GO ? " in go tool pprof" : ", read back without Go"}`, (kind, hot) => {
    const profile = profiles[kind];
    const bytes = writePprof(profile);
    profile.sampleTypes.forEach((type, index) => {
      const rows = GO ? rowsOf(goTop(bytes, type)) : ourRows(readPprof(bytes), index);
      expect(rows, type.type).toEqual(ourRows(profile, index));
      if (index === profile.defaultType) expect(rows[0][0]).toBe(hot);
    });
  });
});
