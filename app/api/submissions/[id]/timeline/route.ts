import { userRoute } from "@/app/_server/route";

export const POST = userRoute<{ id: string }>(async ({ submissions }, { actor, params, json }) =>
  submissions.timeline(actor, params.id, await json()),
);
