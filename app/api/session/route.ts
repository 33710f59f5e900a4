import { services } from "@/lib/server/services";

/** Makes the caller a guest, unless they have a session already. */
export async function POST(request: Request): Promise<Response> {
  const response = Response.json({});
  for (const cookie of await services().guests.admit(request.headers)) {
    response.headers.append("Set-Cookie", cookie);
  }
  return response;
}
