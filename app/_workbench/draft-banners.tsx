import type { ReactNode } from "react";
import { useStore } from "../_client/store";
import { Banner, UndoBanner } from "../_ui/banner";
import type { ExerciseSession } from "./exercise-session";

/** Whatever about the draft needs the student's say. */
export function DraftBanners({ session }: { session: ExerciseSession }): ReactNode {
  const { undo } = useStore(session);
  const { status, refusal } = useStore(session.draft);
  return (
    <>
      {status === "conflict" && (
        <Banner urgent text="Another tab has saved a different version of this exercise.">
          <button
            type="button"
            className="button"
            onClick={() => session.draft.settleConflict("mine")}
          >
            Keep this one
          </button>
          <button type="button" className="button" onClick={() => session.takeOtherDraft()}>
            Load the other
          </button>
        </Banner>
      )}
      {status === "refused" && (
        <Banner urgent text={`Your last change is not saved. ${refusal}`}>
          <button type="button" className="button" onClick={() => session.draft.save()}>
            Try again
          </button>
        </Banner>
      )}
      {undo && <UndoBanner text={undo.text} onUndo={() => session.undo()} />}
    </>
  );
}
