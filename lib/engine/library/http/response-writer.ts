import type * as http from "go/http";
import { Header } from "./fields";
import { guessContentType, type Head, newHead, requireText } from "./head";
import { allowsBody } from "./status";
import type { Packet, Wire } from "./wire";

/** A longer response starts to reach the client while its handler still runs. */
const BUFFER_LENGTH = 4096;

/** Gives what a handler writes to, and the function that ends its response. */
export function responseWriter(
  wire: Wire,
  method: string,
  log: (line: string) => void,
): [http.ResponseWriter, finish: (end: NonNullable<Packet["end"]>) => void] {
  const header = new Header();
  let head: Head | null = null;
  let buffer = "";
  let started = false;
  let finished = false;

  function send(end?: "whole"): void {
    head ??= newHead(200, header);
    const hasBody = allowsBody(head.code);
    const packet: Packet = { text: hasBody && method !== "HEAD" ? buffer : "", end };
    if (!started && hasBody) {
      guessContentType(head.header, buffer);
      if (end && (buffer || method !== "HEAD"))
        head.header.set("Content-Length", `${buffer.length}`);
    }
    if (!started) packet.head = head;
    started = true;
    buffer = "";
    wire.send(packet);
  }

  function requireRunning(call: string): void {
    if (finished) throw new Error(`http: ${call} called after the handler finished`);
  }

  // Closures and no class, so that middleware can wrap it by spreading it.
  const writer: http.ResponseWriter = {
    header,
    writeHeader(code) {
      requireRunning("writeHeader");
      if (head) return log("http: superfluous response.WriteHeader call");
      const next = newHead(code, header);
      // A status below 200 is only a notice, and the real one is still to come.
      if (code >= 200) head = next;
    },
    write(text) {
      requireRunning("write");
      requireText(text);
      head ??= newHead(200, header);
      if ((buffer += text).length > BUFFER_LENGTH) send();
    },
    flush() {
      requireRunning("flush");
      send();
    },
  };
  return [
    writer,
    (end) => {
      finished = true;
      if (end === "whole") send(end);
      else wire.send({ text: "", end });
    },
  ];
}
