import { userRoute } from "@/app/_server/route";

export const POST = userRoute<{ id: string }>(({ directory }, { actor, params }) =>
  directory.resetPassword(actor, params.id),
);
