import { openRoute } from "@/app/_server/route";

export const POST = openRoute(async ({ door }, { visit }) => ({
  url: await door.startOidc(visit),
}));
