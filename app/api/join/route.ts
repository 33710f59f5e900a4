import { openRoute } from "@/app/_server/route";

export const POST = openRoute(async ({ attendance }, { visit, json }) =>
  attendance.join(visit, await json()),
);
