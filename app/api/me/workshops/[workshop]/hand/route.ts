import { userRoute } from "@/app/_server/route";

export const PUT = userRoute<{ workshop: string }>(
  async ({ attendance }, { actor, params, json }) =>
    attendance.setHand(actor.id, params.workshop, await json()),
);
