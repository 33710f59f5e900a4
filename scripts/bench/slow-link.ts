import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { Transform } from "node:stream";

/** Small enough that connections take turns, as packets do. */
const SLICE_BYTES = 16_384;
/** A timer fires late. The link may make up for this much of that. */
const SLACK_MS = 4;

export interface SlowLink {
  port: number;
  /** How many bytes have gone to the browser. */
  sent(): number;
  close(): void;
}

/**
 * A proxy on loopback, all of whose connections share one rate of download. The throttling in a
 * browser's own tools may miss what workers fetch.
 */
export async function openSlowLink(serverPort: number, bitsPerSecond: number): Promise<SlowLink> {
  const sockets = new Set<Socket>();
  let [freeAt, sent] = [0, 0];

  function throttle(): Transform {
    return new Transform({
      async transform(chunk: Buffer, _encoding, done) {
        for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
          const slice = chunk.subarray(at, at + SLICE_BYTES);
          const now = performance.now();
          freeAt = Math.max(freeAt, now - SLACK_MS) + (slice.length * 8000) / bitsPerSecond;
          await new Promise((resume) => setTimeout(resume, Math.max(freeAt - now, 0)));
          sent += slice.length;
          this.push(slice);
        }
        done();
      },
    });
  }

  const proxy = createServer({ noDelay: true }, (browser) => {
    const server = connect({ port: serverPort, host: "127.0.0.1", noDelay: true });
    browser.pipe(server).pipe(throttle()).pipe(browser);
    sockets.add(browser);
    browser.on("close", () => server.destroy());
    for (const socket of [browser, server]) socket.on("error", () => browser.destroy());
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");

  return {
    port: (proxy.address() as AddressInfo).port,
    sent: () => sent,
    close() {
      proxy.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
