import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { createServer } from "node:https";

/** Ends TLS on loopback, and passes requests on as the example nginx configuration does. */
export async function startTlsProxy(port: number, target: () => string) {
  const make =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout - -subj /CN=classroom.test";
  const pem = execFileSync("openssl", make.split(" "), { stdio: "pipe" });
  const server = createServer({ key: pem, cert: pem }, (incoming, outgoing) => {
    const headers = {
      ...incoming.headers,
      "x-forwarded-proto": "https",
      "x-forwarded-for": incoming.socket.remoteAddress,
    };
    const passed = request(
      target() + incoming.url,
      { method: incoming.method, headers },
      (answer) => answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
    );
    incoming.pipe(passed).on("error", () => outgoing.destroy());
    outgoing.on("close", () => passed.destroy());
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return () => server.close().closeAllConnections();
}
