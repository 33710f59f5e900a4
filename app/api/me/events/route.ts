import { eventStream } from "@/app/_server/event-stream";
import { userRoute } from "@/app/_server/route";

export const GET = userRoute(({ attendance }, { actor }) =>
  eventStream(() => attendance.concerns(actor.id)),
);
