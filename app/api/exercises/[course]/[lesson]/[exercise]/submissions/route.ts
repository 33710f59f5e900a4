import { readJson } from "@/app/_server/read-json";
import { ownWorkRoute } from "@/app/_server/route";
import { services } from "@/lib/server/services";

export const POST = ownWorkRoute(async (owner, request) =>
  services().submissions.submit(owner, await readJson(request)),
);
