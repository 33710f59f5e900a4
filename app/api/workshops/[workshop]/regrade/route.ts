import { userRoute } from "@/app/_server/route";

export const POST = userRoute<{ workshop: string }>(
  async ({ workshops }, { actor, params, json }) =>
    workshops.regrade(actor, params.workshop, await json()),
);
