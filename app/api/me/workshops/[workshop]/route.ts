import { userRoute } from "@/app/_server/route";

export const DELETE = userRoute<{ workshop: string }>(({ attendance }, { actor, params }) =>
  attendance.leave(actor.id, params.workshop),
);
