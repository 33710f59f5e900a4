import { ownWorkRoute } from "@/app/_server/route";

export const GET = ownWorkRoute(({ answers }, { owner, request }) => {
  const { design, submission } = Object.fromEntries(new URL(request.url).searchParams);
  return answers.figures(owner, design, submission);
});
