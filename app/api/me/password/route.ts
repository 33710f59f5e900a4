import { userRoute } from "@/app/_server/route";

export const PUT = userRoute(async ({ door }, { actor, visit, json }) =>
  door.changePassword(visit, actor, await json()),
);
