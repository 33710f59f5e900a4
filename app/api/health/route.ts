import { openRoute } from "@/app/_server/route";

export const GET = openRoute(async (all) => {
  const health = await all.health();
  return Response.json(health, { status: health.status === "ok" ? 200 : 503 });
});
