import type { ReactNode } from "react";
import type { PublicExercise } from "@/lib/content/exercise";
import { plural } from "@/lib/engine/format";
import { FIGURES } from "../../_results/figures";

/** What stands in place of results until there are some. */
export function Introduction({ exercise }: { exercise: PublicExercise }): ReactNode {
  if (exercise.kind === "be-the-scheduler") {
    return (
      <>
        <p>
          <strong>Be the scheduler</strong> runs this program one step at a time, and you pick which
          task takes each step. You can undo any choice.
        </p>
        <p>
          When a run reaches the goal, the server replays your choices, and the exercise is passed.
        </p>
      </>
    );
  }

  const writesTests = exercise.kind === "write-tests";
  const budgets = FIGURES.flatMap(({ key, label, format }) => {
    const budget = exercise.budgets[key];
    return budget === undefined ? [] : `${label.toLowerCase()} ${format(budget)}`;
  });
  const coverage = Object.entries(exercise.coverage ?? {}).map(
    ([what, percent]) => `${percent}% of the ${what}`,
  );
  return (
    <>
      <p>
        <strong>Instructions</strong> takes you to the part of the lesson that says what to do.
      </p>
      <p>
        <strong>Run</strong> tries{" "}
        {writesTests ? "your tests on the right code" : "the visible tests"} here in your browser,
        each on up to {plural(exercise.schedules, "schedule")}. Ctrl+Enter or ⌘+Enter does the same.
      </p>
      <p>
        <strong>Submit</strong>{" "}
        {writesTests
          ? "tries them on the server, and on any versions of the code with a planted bug: each of those has to fail a test."
          : "adds the hidden tests, on the server."}{" "}
        That verdict is the one that counts.
      </p>
      {writesTests && coverage.length > 0 && (
        <p>
          <strong>Coverage</strong> has to reach {coverage.join(" and ")}.
        </p>
      )}
      {budgets.length > 0 && (
        <p>
          <strong>Budgets</strong> for every test: {budgets.join(", ")}.
        </p>
      )}
    </>
  );
}
