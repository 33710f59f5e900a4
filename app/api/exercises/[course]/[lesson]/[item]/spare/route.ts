import { ownWorkRoute } from "@/app/_server/route";

export const DELETE = ownWorkRoute(async ({ exercises }, { owner, json }) =>
  exercises.dropSpare(owner, await json()),
);
