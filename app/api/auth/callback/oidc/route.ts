import { openRoute } from "@/app/_server/route";

export const GET = openRoute(async ({ door }, { visit, request }) => {
  const location = await door.finishOidc(visit, new URL(request.url).search);
  return new Response(null, { status: 302, headers: { Location: location } });
});
