import { userRoute } from "@/app/_server/route";

export const PATCH = userRoute<{ id: string }>(async ({ directory }, { actor, params, json }) =>
  directory.setRole(actor, params.id, await json()),
);

export const DELETE = userRoute<{ id: string }>(({ directory }, { actor, params }) =>
  directory.remove(actor, params.id),
);
