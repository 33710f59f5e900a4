import { ownWorkRoute } from "@/app/_server/route";

export const GET = ownWorkRoute(({ exercises }, { owner }) => exercises.solution(owner));
