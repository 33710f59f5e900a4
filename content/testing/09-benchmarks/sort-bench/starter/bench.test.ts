import { benchmark, test } from "go/testing";
import { benchSort } from "./bench";
import { rehearse } from "./rehearse";

benchmark("sort", benchSort);

test("nothing is allocated while the timer runs", async (t) => {
  for (const row of await rehearse(t, benchSort, 2)) {
    if (row.allocations > 0) {
      t.error(
        `${row.name} measured ${row.allocations} allocations ` +
          `in ${row.turns} turns, and sortBatch makes none.`,
      );
    }
  }
});
