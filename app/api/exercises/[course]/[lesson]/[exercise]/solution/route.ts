import { ownWorkRoute } from "@/app/_server/route";
import { services } from "@/lib/server/services";

export const GET = ownWorkRoute((owner) => services().exercises.solution(owner));
