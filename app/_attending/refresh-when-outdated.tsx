"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";
import type { Attended } from "@/lib/workshop/teaching/plan";
import { useStore } from "../_client/store";
import { attendance } from "./attendance";

function standing(workshops: Attended[]): string {
  return JSON.stringify(
    workshops.map(({ id, title, ended, lessons }) => [id, title, ended, lessons]),
  );
}

/** For a page that shows what is released. Other pages are left alone, or a whole class would reload at once. */
export function RefreshWhenOutdated({ shown }: { shown: Attended[] }): null {
  const router = useRouter();
  const latest = standing(useStore(attendance).workshops ?? shown);
  const isOutdated = latest !== standing(shown);
  useEffect(() => {
    if (isOutdated) router.refresh();
  }, [isOutdated, latest, router]);
  return null;
}
