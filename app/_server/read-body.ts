import { Refusal } from "@/lib/workshop/refusal";

/** Room for the most source that a job may hold, even if JSON has to escape every character. */
const MAX_JSON_BYTES = 3_200_000;

export async function readJson(request: Request): Promise<unknown> {
  const tooLarge = new Refusal(413, "The code is far over the size limit. Shorten it.");
  const bytes = await readBytes(request, "application/json", MAX_JSON_BYTES, tooLarge);
  try {
    return JSON.parse(bytes.toString("utf8"));
  } catch {
    throw new Refusal(400, "The request is not valid JSON.");
  }
}

/** `type` is one that a form on another site cannot send. */
export async function readBytes(
  request: Request,
  type: string,
  limit: number,
  tooLarge: Refusal,
): Promise<Buffer> {
  if (!request.headers.get("content-type")?.startsWith(type)) {
    throw new Refusal(415, `Send it with Content-Type: ${type}.`);
  }
  if (Number(request.headers.get("content-length")) > limit) throw tooLarge;

  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    size += read.value.length;
    if (size > limit) throw tooLarge;
    chunks.push(read.value);
  }
  return Buffer.concat(chunks);
}
