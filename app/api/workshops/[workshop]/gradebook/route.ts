import { attachment, userRoute } from "@/app/_server/route";

export const GET = userRoute<{ workshop: string }>(async ({ workshops }, { actor, params }) => {
  const { code, csv } = await workshops.gradebook(actor, params.workshop);
  return attachment(`gradebook-${code}.csv`, "text/csv", csv);
});
