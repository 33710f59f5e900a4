import { userRoute } from "@/app/_server/route";

export const GET = userRoute<{ id: string }>(({ submissions }, { actor, params }) =>
  submissions.follow(actor, params.id),
);
