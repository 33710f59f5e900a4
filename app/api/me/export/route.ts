import { attachment, userRoute } from "@/app/_server/route";

export const GET = userRoute(async ({ ownData, limits }, { actor }) => {
  await limits.spend("gradings", actor.id);
  const text = JSON.stringify(await ownData.export(actor), null, 2);
  return attachment("interleave-data.json", "application/json", text);
});
