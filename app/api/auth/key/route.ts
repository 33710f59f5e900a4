import { openRoute } from "@/app/_server/route";

export const POST = openRoute(async ({ door }, { visit, json }) =>
  door.returnWithKey(visit, await json()),
);
