import { ownWorkRoute } from "@/app/_server/route";

export const PUT = ownWorkRoute(async (all, { owner, json }) => {
  await all.requireReleased(owner.userId, owner.exercise);
  return all.exercises.showHints(owner, await json());
});
