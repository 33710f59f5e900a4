import { ownWorkRoute } from "@/app/_server/route";

export const GET = ownWorkRoute(({ submissions }, { owner }) => submissions.list(owner));

export const POST = ownWorkRoute(async (all, { owner, json }) => {
  await all.requireReleased(owner.userId, owner.exercise);
  return all.submissions.submit(owner, await json());
});
