import { notFound } from "next/navigation";
import { cache } from "react";
import { decodeAddress } from "@/lib/content/decode-address";
import { services } from "@/lib/server/services";
import type { CourseProgress } from "@/lib/workshop/study/progress";
import { currentUserId } from "./current-user";

/** Every course with the visitor's progress, loaded once a request. */
export const currentProgress = cache(async (): Promise<CourseProgress[]> => {
  const userId = await currentUserId();
  return services().progress(userId);
});

export interface CoursePageProps {
  params: Promise<{ course: string }>;
}

export async function findCourse({ params }: CoursePageProps): Promise<CourseProgress> {
  // Next hands a page its parameters still escaped.
  const wanted = decodeAddress((await params).course);
  return (await currentProgress()).find(({ id }) => id === wanted) ?? notFound();
}
