import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Bugs that need four or more precise switches, and that the search seldom finds. */
export const KNOWN_GAPS = ["bowling-shoe-rack", "trolley-bay"];

export interface Case<Expected> {
  name: string;
  expected: Expected;
  read(file: string): string;
}

export function casesOf<Expected>(kind: "conformance" | "bugs"): Case<Expected>[] {
  const root = join(import.meta.dirname, "..", "cases", kind);
  return readdirSync(root).map((name) => {
    const read = (file: string): string => readFileSync(join(root, name, file), "utf8");
    return { name, read, expected: JSON.parse(read("expect.json")) as Expected };
  });
}
