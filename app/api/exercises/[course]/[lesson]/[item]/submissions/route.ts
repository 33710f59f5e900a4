import { ownWorkRoute } from "@/app/_server/route";

export const POST = ownWorkRoute(async (all, { owner, json }) => {
  await all.requireReleased(owner.userId, owner.exercise);
  return all.submissions.submit(owner, await json());
});
