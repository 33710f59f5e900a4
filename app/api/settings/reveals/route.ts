import { userRoute } from "@/app/_server/route";

export const GET = userRoute(({ reveals }, { caller }) => reveals.policy(caller));

export const PUT = userRoute(async ({ reveals }, { caller, json }) =>
  reveals.setPolicy(caller, await json()),
);
