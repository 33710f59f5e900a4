import { callerOf, type ItemParams, keyOf, openRoute, ownWorkRoute } from "@/app/_server/route";

export const GET = openRoute<ItemParams>(async (all, { params, request }) => {
  const userId = (await callerOf(all, request))?.id;
  await all.requireReleased(userId, keyOf(params));
  return all.reveals.view(keyOf(params), userId);
});

export const PUT = ownWorkRoute(async (all, { owner }) => {
  await all.requireReleased(owner.userId, owner.exercise);
  return all.reveals.reveal(owner);
});
