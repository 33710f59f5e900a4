import { ownWorkRoute } from "@/app/_server/route";

export const PUT = ownWorkRoute(async ({ exercises }, { owner, json }) =>
  exercises.saveDraft(owner, await json()),
);
