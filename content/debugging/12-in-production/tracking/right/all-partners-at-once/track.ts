import { type Context, withTimeout } from "go/context";
import type { Partners } from "./partners";

/** All are asked at once, so one timeout gives each its 200 ms. */
export async function track(
  ctx: Context,
  partners: Partners,
  id: string,
): Promise<string> {
  const [limited, cancel] = withTimeout(ctx, 200);
  const answers = await Promise.allSettled(
    (["depot", "customs", "courier"] as const).map(
      async (name) => `${name}: ${await partners[name](limited, id)}`,
    ),
  );
  cancel();
  return answers
    .map((answer) => {
      if (answer.status === "rejected") throw answer.reason;
      return answer.value;
    })
    .join("\n");
}
