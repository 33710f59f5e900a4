import { currentUserId } from "@/app/_server/current-user";
import { type ExerciseParams, jsonRoute, keyOf } from "@/app/_server/route";
import { services } from "@/lib/server/services";

export const GET = jsonRoute<ExerciseParams>(async (params) =>
  services().exercises.view(keyOf(params), await currentUserId()),
);
