import { ownWorkRoute } from "@/app/_server/route";

export const GET = ownWorkRoute(async ({ answers, limits }, { owner, request }) => {
  // It highlights the student's code, which is work too.
  await limits.spend("gradings", owner.userId);
  return answers.view(owner, new URL(request.url).searchParams.get("submission") ?? undefined);
});
