import { userRoute } from "@/app/_server/route";
import type { LessonAddress } from "@/lib/workshop/study/lesson-view";

export const GET = userRoute<LessonAddress>(async (all, { caller, params }) => {
  const key = `${params.course}/${params.lesson}`.normalize();
  await all.requireReleased(caller.id, key);
  return all.lessonStanding(key, caller.id);
});
