import { cache } from "react";
import { services } from "@/lib/server/services";
import type { CourseProgress } from "@/lib/workshop/study/progress";
import { currentUserId } from "./current-user";

/** Every course with the visitor's progress, loaded once a request. */
export const currentProgress = cache(async (): Promise<CourseProgress[]> => {
  const userId = await currentUserId();
  return services().progress(userId);
});
