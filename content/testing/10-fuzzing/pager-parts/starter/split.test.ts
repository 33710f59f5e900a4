import { fuzz, test } from "go/testing";
import { brokenRule } from "./rules";
import { seeds } from "./seeds";
import { split } from "./split";

fuzz("split", { types: ["string", "int"], seeds }, (t, text, limit) => {
  if (limit < 4 || limit > 16) return;
  const parts = split(text, limit);
  const broken = brokenRule(text, limit, parts);
  if (broken !== null) t.error(`${broken}:`, JSON.stringify(parts));
});

test("the rules notice that a word has been lost", (t) => {
  if (brokenRule("pump 3 off", 8, ["pump 3 "]) === null) {
    t.error(
      'brokenRule accepts ["pump 3 "] as the parts of "pump 3 off".',
    );
  }
});
