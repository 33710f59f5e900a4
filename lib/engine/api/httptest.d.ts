/** Recorders, requests and servers for testing HTTP code. */
declare module "go/httptest" {
  import type {
    Handler,
    Header,
    Request,
    RequestOptions,
    Response,
    ResponseWriter,
    ServerOptions,
  } from "go/http";

  /**
   * Keeps what a handler writes, so that a test can call the handler with no server.
   *
   * ```ts
   * const recorder = new ResponseRecorder();
   * await http.notFound(recorder, newRequest("GET", "/nowhere"));
   * console.log(recorder.code); // prints 404
   * ```
   */
  export class ResponseRecorder implements ResponseWriter {
    /** The header as it is now. `result` has it as a client would get it. */
    readonly header: Header;
    /** The first status that was written, or 200. */
    readonly code: number;
    /** All that was written. */
    readonly body: string;
    /** Whether the handler called `flush`. */
    readonly flushed: boolean;
    /** Records the status and the header, the first time. */
    readonly writeHeader: (code: number) => void;
    /** Adds to `body`. */
    readonly write: (text: string) => void;
    /** Sets `flushed`. */
    readonly flush: () => void;
    /** The response, without any change made to the header after the status was written. */
    result(): Response;
  }

  /**
   * A request as a server would hand it to a handler. `target` is a path or a whole URL.
   *
   * ```ts
   * const request = newRequest("POST", "/orders?rush=yes", { body: "soup" });
   * console.log(request.host, request.url.query().get("rush")); // prints example.com yes
   * ```
   */
  export function newRequest(method: string, target: string, options?: RequestOptions): Request;

  /**
   * A server that is already listening, by default on a free port.
   *
   * ```ts
   * const server = new Server((w) => w.write("pong"));
   * const response = await http.get(`${server.url}/ping`);
   * console.log(await response.body.text()); // prints pong
   * await server.close();
   * ```
   */
  export class Server {
    /** Starts to serve `handler`. */
    constructor(handler: Handler, options?: Omit<ServerOptions, "handler">);
    /** Its `host:port`. */
    readonly addr: string;
    /** Such as `http://127.0.0.1:40001`, with no slash at the end. */
    readonly url: string;
    /** Refuses new requests, and waits until every handler has returned. */
    close(): Promise<void>;
    /** Drops the connections of the running handlers, and goes on listening. */
    closeClientConnections(): void;
  }
}
