import { userRoute } from "@/app/_server/route";

export const GET = userRoute(({ workshops }, { actor }) => workshops.list(actor));

export const POST = userRoute(async ({ workshops }, { actor, json }) =>
  workshops.create(actor, await json()),
);
