import { jsonRoute, requireUserId } from "@/app/_server/route";
import { services } from "@/lib/server/services";

export const GET = jsonRoute<{ id: string }>(async ({ id }) =>
  services().submissions.follow(await requireUserId(), id),
);
