import { userRoute } from "@/app/_server/route";

export const GET = userRoute(async ({ ownData, attendance }, { actor }) => ({
  ...(await ownData.view(actor)),
  workshops: await attendance.of(actor.id),
}));

export const DELETE = userRoute(async ({ ownData, door }, { actor, visit, json }) => {
  await ownData.delete(actor, await json());
  await door.signOut(visit);
});
