import { readJson } from "@/app/_server/read-json";
import { jsonRoute, requireUserId } from "@/app/_server/route";
import { services } from "@/lib/server/services";

export const POST = jsonRoute<{ id: string }>(async ({ id }, request) =>
  services().submissions.timeline(await requireUserId(), id, await readJson(request)),
);
