import { expect, test } from "vitest";
import type { Finding } from "@/lib/engine/report";
import { openingOf } from "./opening";

const job = { files: { "board.test.ts": "", "api.ts": "", "board.ts": "" } };
const ownFiles = ["board.ts"];
const at = (...files: string[]): Finding => ({
  kind: "assertion",
  message: "",
  locations: files.map((file) => ({ file, line: 1 })),
});

test("a hidden failure opens on the student's file, without the visible tests", () => {
  for (const finding of [at(), at("api.ts")]) {
    const { files, first } = openingOf({ job, finding, ownFiles, isHidden: true });
    expect([first, Object.keys(files)]).toEqual(["board.ts", ["api.ts", "board.ts"]]);
  }
});

test("for a reader who can change no file, it still opens on code", () => {
  expect(openingOf({ job, finding: at(), isHidden: true }).first).toBe("api.ts");
});

test("any other failure opens where it is, or else on the student's file", () => {
  expect(openingOf({ job, finding: at("board.test.ts"), ownFiles }).first).toBe("board.test.ts");
  expect(openingOf({ job, finding: at(), ownFiles })).toEqual({ ...job, first: "board.ts" });
});
