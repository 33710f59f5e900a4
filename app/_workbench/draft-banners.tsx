import type { ReactNode } from "react";
import { useStore } from "../_client/store";
import { Banner, UndoBanner } from "../_ui/banner";
import type { ExerciseSession } from "./exercise-session";

/** Whatever about the draft needs the student's say. */
export function DraftBanners({ session }: { session: ExerciseSession }): ReactNode {
  const { undo, version, spare } = useStore(session);
  const { status, refusal, edits, basis = version } = useStore(session.draft);
  const isOutdated = basis !== version && Object.keys(edits).length > 0;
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
      {isOutdated && (
        <Banner text="This exercise has changed since you began. Your draft is as you left it.">
          <button type="button" className="button" onClick={() => session.keepDraft()}>
            Keep my draft
          </button>
          <button type="button" className="button" onClick={() => session.reset()}>
            Use the new starter
          </button>
        </Banner>
      )}
      {spare && (
        <Banner text="You had two versions of this exercise when you signed in. This is the newer.">
          <button type="button" className="button" onClick={() => session.settleSpare("draft")}>
            Keep this one
          </button>
          <button type="button" className="button" onClick={() => session.settleSpare("spare")}>
            Load the other
          </button>
        </Banner>
      )}
      {undo && <UndoBanner text={undo.text} onUndo={() => session.undo()} />}
    </>
  );
}
