import { eventStream } from "@/app/_server/event-stream";
import { userRoute } from "@/app/_server/route";

export const GET = userRoute<{ workshop: string }>(({ workshops }, { actor, params }) =>
  eventStream(() => workshops.concerns(actor, params.workshop)),
);
