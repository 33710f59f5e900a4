import { userRoute } from "@/app/_server/route";

export const GET = userRoute(({ directory }, { actor }) => directory.list(actor));

export const POST = userRoute(async ({ directory }, { actor, json }) =>
  directory.add(actor, await json()),
);
