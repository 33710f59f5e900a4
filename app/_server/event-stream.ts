import { services } from "@/lib/server/services";
import type { Topic } from "@/lib/store/bus";

/** Keeps a proxy from closing the stream, and has the page look for news that was lost. */
const BEAT_MS = 20_000;
const GATHER_MS = 100;

/**
 * Server-sent events that say only "change" or "beat": the page then asks for what it may see.
 * `concerns` is asked again as people come and go, and the stream ends if it refuses.
 */
export async function eventStream(concerns: () => Promise<Set<Topic>>): Promise<Response> {
  const { news, stopping } = services();
  let topics = await concerns();
  let release = (): void => {};

  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      let [isOpen, gathering]: [boolean, NodeJS.Timeout?] = [true];
      const send = (text: string): void =>
        void (isOpen && controller.enqueue(Buffer.from(`${text}\n\n`)));
      const end = (): void => {
        if (isOpen) controller.close();
        release();
      };
      const review = (): void => void concerns().then((latest) => (topics = latest), end);
      const unsubscribe = news.subscribe((topic) => {
        if (!topics.has(topic)) return;
        if (/^(class|seat):/.test(topic)) review();
        gathering ??= setTimeout(() => {
          gathering = undefined;
          send("data: change");
        }, GATHER_MS);
      });
      const beat = setInterval(() => {
        review();
        send("data: beat");
      }, BEAT_MS);
      release = () => {
        isOpen = false;
        unsubscribe();
        clearInterval(beat);
        clearTimeout(gathering);
        stopping.removeEventListener("abort", end);
      };
      stopping.addEventListener("abort", end);
      send("retry: 2000");
      if (stopping.aborted) end();
    },
    cancel: () => release(),
  });
  // Compression and nginx would each hold the events back.
  const headers = {
    "Content-Type": "text/event-stream",
    "Cache-Control": "no-store, no-transform",
    "X-Accel-Buffering": "no",
  };
  return new Response(body, { headers });
}
