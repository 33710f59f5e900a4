import type { Owner } from "@/lib/store/drafts";
import { isRefusal, Refusal } from "@/lib/workshop/refusal";
import { currentUserId } from "./current-user";

type Handler<Params> = (
  request: Request,
  context: { params: Promise<Params> },
) => Promise<Response>;

export interface ExerciseParams {
  course: string;
  lesson: string;
  exercise: string;
}

/** Answers with what `answer` gives, as JSON, or with `{ error }` if it refuses or fails. */
export function jsonRoute<Params>(
  answer: (params: Params, request: Request) => Promise<unknown>,
): Handler<Params> {
  const headers = { "Cache-Control": "no-store" };
  return async (request, { params }) => {
    try {
      return Response.json(await answer(await params, request), { headers });
    } catch (error) {
      if (!isRefusal(error)) console.error(`${request.method} ${request.url} failed.`, error);
      const { status, message } = isRefusal(error) ? error : SERVER_TROUBLE;
      return Response.json({ error: message }, { status, headers });
    }
  };
}

const SERVER_TROUBLE = {
  status: 500,
  message: "The server had trouble. This says nothing about your code. Try again.",
};

/** A route on the caller's own work on one exercise. */
export function ownWorkRoute(
  answer: (owner: Owner, request: Request) => Promise<unknown>,
): Handler<ExerciseParams> {
  return jsonRoute(async (params, request) =>
    answer({ userId: await requireUserId(), exercise: keyOf(params) }, request),
  );
}

export async function requireUserId(): Promise<string> {
  const userId = await currentUserId();
  if (!userId) throw new Refusal(401, "You have no session. Allow cookies for this site.");
  return userId;
}

export function keyOf({ course, lesson, exercise }: ExerciseParams): string {
  return `${course}/${lesson}/${exercise}`.normalize();
}
