import { openRoute } from "@/app/_server/route";

export const GET = openRoute<{ course: string; lesson: string; path: string[] }>(
  async (all, { params }) => {
    const { course, lesson, path } = params;
    const { type, bytes } = await all.image(
      `${course}/${lesson}`.normalize(),
      path.join("/").normalize(),
    );
    const caching = all.watching ? "no-store" : "private, max-age=60";
    return new Response(new Uint8Array(bytes), {
      headers: { "Content-Type": type, "Cache-Control": caching },
    });
  },
);
