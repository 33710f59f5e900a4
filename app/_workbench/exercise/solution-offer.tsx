import { Eye } from "lucide-react";
import type { ReactNode } from "react";
import { plural } from "@/lib/engine/format";
import type { RevealView } from "@/lib/workshop/protocol";
import { callAsUser } from "../../_client/api";
import { exerciseApi } from "../../_client/paths";
import { useStore } from "../../_client/store";
import { type Fetched, useFetched } from "../../_client/use-fetched";
import { ActionButton } from "../../_ui/forms/action-button";
import type { ExerciseSession } from "./exercise-session";
import { Fetching } from "./fetching";
import styles from "./help.module.css";
import { keepFocusInPanel, OpenPanel, SOLUTION_PANEL } from "./open-panel";

function useOffer(session: ExerciseSession): Fetched<RevealView> {
  const { hasSolution, latest, hints } = useStore(session);
  const path = hasSolution ? exerciseApi(session.key, "reveal") : undefined;
  return useFetched(path, `${latest?.id} ${latest?.status} ${hints.length}`);
}

/** "1 more hint and 2 more failed submissions", or nothing once there is no wait. */
function wait({ hintsLeft, failuresLeft }: RevealView): string {
  const hints = hintsLeft && plural(hintsLeft, "more hint");
  const failures = failuresLeft && plural(failuresLeft, "more failed submission");
  return [hints, failures].filter(Boolean).join(" and ");
}

/** Stands in for a solution that is locked, and says what opens it. */
export function SolutionOffer({ session }: { session: ExerciseSession }): ReactNode {
  const offer = useOffer(session);
  const { value } = offer;

  async function reveal(): Promise<void> {
    const { revealedAt } = await callAsUser<RevealView>("PUT", exerciseApi(session.key, "reveal"));
    keepFocusInPanel();
    // Without a time, they have passed in another tab.
    if (revealedAt) session.set({ revealedAt });
    else await session.refresh();
  }

  return (
    <div className={styles.offer}>
      <p className="muted">The solution is shown here once your submission passes.</p>
      {offer.trouble && <Fetching what="" from={offer} />}
      {value?.offered && wait(value) && (
        <p>If you are stuck, you can choose to see it sooner: after {wait(value)}.</p>
      )}
      {value?.offered && !wait(value) && (
        <>
          <p>
            If you are stuck, you can see it now. That goes on your record of the course, and an
            instructor of yours can see it. You still have to pass the exercise yourself.
          </p>
          <ActionButton action={reveal}>
            <Eye /> Show the solution
          </ActionButton>
        </>
      )}
    </div>
  );
}

interface SolutionPointerProps {
  session: ExerciseSession;
  /** Also speaks while the solution is still some way off. */
  tellsWait?: boolean;
}

/** For a student who has no hint left: leads to the solution, where they may see it. */
export function SolutionPointer({ session, tellsWait }: SolutionPointerProps): ReactNode {
  const { value } = useOffer(session);
  if (!value || !(value.offered || value.revealedAt)) return null;
  if (value.revealedAt || !wait(value))
    return (
      <OpenPanel session={session} panel={SOLUTION_PANEL}>
        <Eye /> {value.revealedAt ? "See the solution" : "Stuck? See the solution"}
      </OpenPanel>
    );
  return (
    tellsWait && <p className="muted">You can choose to see the solution after {wait(value)}.</p>
  );
}
