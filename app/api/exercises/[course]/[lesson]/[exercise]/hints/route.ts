import { readJson } from "@/app/_server/read-json";
import { ownWorkRoute } from "@/app/_server/route";
import { services } from "@/lib/server/services";

export const PUT = ownWorkRoute(async (owner, request) =>
  services().exercises.showHints(owner, await readJson(request)),
);
