import { expect, test } from "vitest";
import { type SlipHelp, SLIPS } from "../engine/compile/slips/table";
import { findSlips } from "./search-slips";

test.for<[string, SlipHelp[]]>([
  ["<-", [SLIPS.send, SLIPS.receive, SLIPS.receiveOk]],
  ["how do I Defer", [SLIPS.defer]],
  [":=", [SLIPS.declare]],
  ["mu.Lock()", [SLIPS.method]],
  ["silent deadlock", []],
  ["", []],
])("a search for %j", ([query, slips]) => expect(findSlips(query)).toEqual(slips));

test("each slip is the first hit for its own example", () => {
  for (const slip of Object.values(SLIPS)) expect(findSlips(slip.wrong)[0]).toBe(slip);
});
