import type { Attended } from "@/lib/workshop/teaching/plan";
import { call } from "../_client/api";
import { Store } from "../_client/store";

/** The student's workshops as the server last told this tab. Empty until it has. */
export const attendance = new Store<{ workshops?: Attended[] }>({});

export async function refreshAttendance(): Promise<void> {
  const { workshops } = await call<{ workshops: Attended[] }>("GET", "/api/me");
  attendance.set({ workshops });
}
