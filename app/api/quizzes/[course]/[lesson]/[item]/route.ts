import { type ItemParams, keyOf, userRoute } from "@/app/_server/route";

export const POST = userRoute<ItemParams>(async (all, { actor, params, json }) => {
  await all.requireReleased(actor.id, keyOf(params));
  return all.answerQuiz(actor.id, keyOf(params), await json());
});
