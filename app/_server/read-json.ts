import { Refusal } from "@/lib/workshop/refusal";

/** Room for the most source that a job may hold, even if JSON has to escape every character. */
const MAX_BODY_BYTES = 3_200_000;

export async function readJson(request: Request): Promise<unknown> {
  // A form on another site cannot send this type.
  if (!request.headers.get("content-type")?.startsWith("application/json")) {
    throw new Refusal(415, "Send JSON, with Content-Type: application/json.");
  }
  const tooLarge = new Refusal(413, "The code is far over the size limit. Shorten it.");
  if (Number(request.headers.get("content-length")) > MAX_BODY_BYTES) throw tooLarge;

  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    size += read.value.length;
    if (size > MAX_BODY_BYTES) throw tooLarge;
    chunks.push(read.value);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString("utf8"));
  } catch {
    throw new Refusal(400, "The request is not valid JSON.");
  }
}
