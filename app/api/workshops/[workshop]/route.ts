import { userRoute } from "@/app/_server/route";

export const GET = userRoute<{ workshop: string }>(({ workshops }, { actor, params }) =>
  workshops.dashboard(actor, params.workshop),
);

export const PATCH = userRoute<{ workshop: string }>(
  async ({ workshops }, { actor, params, json }) =>
    workshops.change(actor, params.workshop, await json()),
);

export const DELETE = userRoute<{ workshop: string }>(({ workshops }, { actor, params }) =>
  workshops.remove(actor, params.workshop),
);
