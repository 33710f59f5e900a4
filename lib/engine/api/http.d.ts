/** HTTP servers and clients, on a simulated network. */
declare module "go/http" {
  import type { Context } from "go/context";

  /** Status codes by name. */
  export const Status: {
    readonly OK: 200;
    readonly Created: 201;
    readonly Accepted: 202;
    readonly NoContent: 204;
    readonly PartialContent: 206;
    readonly MovedPermanently: 301;
    readonly Found: 302;
    readonly SeeOther: 303;
    readonly NotModified: 304;
    readonly TemporaryRedirect: 307;
    readonly PermanentRedirect: 308;
    readonly BadRequest: 400;
    readonly Unauthorized: 401;
    readonly PaymentRequired: 402;
    readonly Forbidden: 403;
    readonly NotFound: 404;
    readonly MethodNotAllowed: 405;
    readonly NotAcceptable: 406;
    readonly RequestTimeout: 408;
    readonly Conflict: 409;
    readonly Gone: 410;
    readonly LengthRequired: 411;
    readonly PreconditionFailed: 412;
    readonly RequestEntityTooLarge: 413;
    readonly UnsupportedMediaType: 415;
    readonly UnprocessableEntity: 422;
    readonly Locked: 423;
    readonly TooEarly: 425;
    readonly PreconditionRequired: 428;
    readonly TooManyRequests: 429;
    readonly InternalServerError: 500;
    readonly NotImplemented: 501;
    readonly BadGateway: 502;
    readonly ServiceUnavailable: 503;
    readonly GatewayTimeout: 504;
    readonly InsufficientStorage: 507;
  };

  /**
   * The phrase for a code in `Status`, and the empty string for any other.
   *
   * ```ts
   * console.log(statusText(Status.TooManyRequests)); // prints Too Many Requests
   * ```
   */
  export function statusText(code: number): string;

  /** Values by name, or pairs of a name and a value, such as another `Header` gives. */
  export type FieldsInit = Record<string, string> | Iterable<readonly [string, string]>;

  /** Names with any number of values each. */
  abstract class Fields {
    /** The first value, or the empty string. */
    get(name: string): string;
    /** Every value, in the order in which they were added. */
    values(name: string): string[];
    /** Whether there is any value. */
    has(name: string): boolean;
    /** Makes `value` the only one. */
    set(name: string, value: string): void;
    /** Adds a value after any others. */
    add(name: string, value: string): void;
    /** Removes every value. */
    delete(name: string): void;
    /** Gives each pair, sorted by name. */
    [Symbol.iterator](): Iterator<[name: string, value: string]>;
  }
  // Keeps `Fields` from being exported.
  export {};

  /**
   * The header of a request or a response. The case of a name does not matter.
   *
   * ```ts
   * const header = new Header({ "retry-after": "3" });
   * console.log(header.get("Retry-After")); // prints 3
   * ```
   */
  export class Header extends Fields {
    /** Starts with a copy of `init`. */
    constructor(init?: FieldsInit);
  }

  /**
   * The parameters of a URL, or the fields of a form.
   *
   * ```ts
   * console.log(new Query({ q: "pea soup" }).encode()); // prints q=pea+soup
   * ```
   */
  export class Query extends Fields {
    /** Parses a string such as `a=1&b=2`, or copies fields. */
    constructor(init?: string | FieldsInit);
    /** The text to put after a `?`, sorted by name. */
    encode(): string;
  }

  /**
   * A parsed URL. It has no fragment, user or password.
   *
   * ```ts
   * const link = new URL("../faq?page=2", "http://shop.example/help/orders/");
   * console.log(link.path, link.query().get("page")); // prints /help/faq 2
   * ```
   */
  export class URL {
    /** Parses `text`, as a link on the page `base` if there is one. Throws on a broken escape. */
    constructor(text: string, base?: string | URL);
    /** Such as `http`. It is empty in a server's request. */
    readonly scheme: string;
    /** With its port, if one was given. It is empty in a server's request. */
    readonly host: string;
    /** With its escapes decoded. */
    readonly path: string;
    /** With its escapes as they are sent. */
    readonly rawPath: string;
    /** What follows the `?`. */
    readonly rawQuery: string;
    /** Parses `rawQuery`. Changing the result does not change the URL. */
    query(): Query;
    /** The URL as text. */
    toString(): string;
  }

  /** Where a `Body` of your own making gets its text. */
  export interface BodySource {
    /** Gives the next part, or `null` at the end. */
    read(): string | null | Promise<string | null>;
    /** Called when the body is first closed. */
    close?(): void;
  }

  /**
   * Text that can be read once. A response's body holds a descriptor until it is closed or read to
   * its end, or its request is cancelled. `for await` gives each part as it arrives.
   *
   * ```ts
   * const body = new Body('{"left":3}');
   * console.log((await body.json<{ left: number }>()).left); // prints 3
   * body.close();
   * ```
   */
  export class Body implements AsyncIterable<string> {
    /** A body that holds a string, by default the empty one, or that reads from a source. */
    constructor(source?: string | BodySource);
    /** Whether `close` has been called. */
    readonly closed: boolean;
    /** Waits for the next part. Gives `null` at the end. */
    read(): Promise<string | null>;
    /** Waits for all that is left. */
    text(): Promise<string>;
    /** Parses all that is left. Nothing checks that the value is a `T`. */
    json<T = unknown>(): Promise<T>;
    /**
     * Gives up on the rest, which cancels a handler that still runs. Closing twice does no harm.
     */
    close(): void;
    /** Reads part by part. Leaving the loop early does not close the body. */
    [Symbol.asyncIterator](): AsyncIterator<string>;
  }

  /** What a request may have besides its method and URL. */
  export interface RequestOptions {
    /** Cancelling it ends the request, and the reading of its response. */
    context?: Context;
    /** It is copied. */
    header?: FieldsInit;
    /** Empty by default. */
    body?: string | Body;
  }

  /**
   * What a client sends, and what a handler is given.
   *
   * ```ts
   * const request = new Request("PUT", "http://shop.example/stock/tea", { body: "12" });
   * request.header.set("Authorization", "Bearer opensesame");
   * console.log(request.url.path, request.contentLength); // prints /stock/tea 2
   * ```
   */
  export class Request {
    /** Throws if the method or the URL is malformed. */
    constructor(method: string, url: string | URL, options?: RequestOptions);
    /** Such as `GET`. */
    method: string;
    /** For a handler it has only a path and a query. */
    url: URL;
    /** The host that was asked for, with its port if one was given. */
    host: string;
    /** The request's header. */
    header: Header;
    /** Sending the request uses it up. To send it again, send a `clone`. */
    body: Body;
    /** For a handler, it is cancelled when the client leaves or the handler returns. */
    readonly context: Context;
    /** For a handler, the client's `host:port`. */
    remoteAddr: string;
    /** The pattern that a mux matched it with, or the empty string. */
    pattern: string;
    /** The length of a body that was given as a string, and else -1. */
    readonly contentLength: number;
    /** What the pattern's `{name}` matched, or the empty string. */
    pathValue(name: string): string;
    /** Sets what `pathValue` gives, for a test that calls a handler with no mux. */
    setPathValue(name: string, value: string): void;
    /** A copy with another context. It shares the header and the body. */
    withContext(context: Context): Request;
    /** A copy with its own header and, if the body was given as a string, its own unread body. */
    clone(context?: Context): Request;
  }

  /** What a response may have besides its status. */
  export interface ResponseOptions {
    /** It is copied. */
    header?: FieldsInit;
    /** Empty by default. */
    body?: string | Body;
  }

  /**
   * What a client gets back. A status such as 500 is a response like any other, and no error.
   *
   * ```ts
   * const response = new Response(Status.NotFound, { body: "no such dish" });
   * console.log(response.status); // prints 404 Not Found
   * ```
   */
  export class Response {
    /** Makes one, for a transport of your own to give. */
    constructor(statusCode: number, options?: ResponseOptions);
    /** Such as 200. */
    statusCode: number;
    /** Such as `200 OK`. */
    readonly status: string;
    /** The response's header. */
    header: Header;
    /** Close it when you are done, whatever the status. */
    body: Body;
    /** The request that it answers: the last one, after redirects. */
    request: Request | null;
  }

  /**
   * What a handler answers through. No call waits. Middleware can wrap one by spreading it: `{
   * ...w, writeHeader }`. A server's throws if it is used after the handler has finished.
   */
  export interface ResponseWriter {
    /** Changes to it are sent only if they come before the first of the calls below. */
    readonly header: Header;
    /** Sets the status. Only the first call counts. */
    readonly writeHeader: (code: number) => void;
    /**
     * Adds to the body, with the status 200 if none was set. It is dropped if the client has left.
     */
    readonly write: (text: string) => void;
    /** Sends what has been written so far, without waiting for the handler to finish. */
    readonly flush: () => void;
  }

  /** Answers a request. It may be async, and the response ends when it has finished. */
  export type Handler = (w: ResponseWriter, r: Request) => unknown;

  /** A handler that passes each request to the handler with the narrowest matching pattern. */
  export interface ServeMux extends Handler {
    /**
     * Adds a pattern: `[METHOD ][HOST]/[PATH]`. In the path, `{name}` matches a segment,
     * `{name...}` or a final slash all the rest, and `{$}` only the end. Throws if it is malformed,
     * or if it overlaps another and neither is the narrower.
     */
    handle(pattern: string, handler: Handler): void;
  }

  /**
   * A mux with no patterns. It answers 404 to an unknown path, and 405 to an unknown method.
   *
   * ```ts
   * const mux = newServeMux();
   * mux.handle("GET /dishes/{name}", (w, r) => w.write(r.pathValue("name")));
   * const recorder = new httptest.ResponseRecorder();
   * await mux(recorder, httptest.newRequest("GET", "/dishes/soup"));
   * console.log(recorder.body); // prints soup
   * ```
   */
  export function newServeMux(): ServeMux;

  /**
   * Answers with a status and one line of plain text. The handler still has to return.
   *
   * ```ts
   * const recorder = new httptest.ResponseRecorder();
   * error(recorder, "sold out", Status.Conflict);
   * console.log(recorder.code, recorder.body.trim()); // prints 409 sold out
   * ```
   */
  export function error(w: ResponseWriter, message: string, code: number): void;

  /**
   * Answers 404.
   *
   * ```ts
   * const recorder = new httptest.ResponseRecorder();
   * notFound(recorder, httptest.newRequest("GET", "/"));
   * console.log(recorder.body.trim()); // prints 404 page not found
   * ```
   */
  export function notFound(w: ResponseWriter, r: Request): void;

  /**
   * Sends the client on to `url`, which may be relative to the request's path.
   *
   * ```ts
   * const recorder = new httptest.ResponseRecorder();
   * redirect(recorder, httptest.newRequest("GET", "/menu/old"), "new", Status.Found);
   * console.log(recorder.header.get("Location")); // prints /menu/new
   * ```
   */
  export function redirect(w: ResponseWriter, r: Request, url: string, code: number): void;

  /**
   * Calls `handler` with `prefix` taken off the path. Answers 404 to a path without it.
   *
   * ```ts
   * const handler = stripPrefix("/v1", (_w, r) => console.log(r.url.path)); // prints /menu
   * await handler(new httptest.ResponseRecorder(), httptest.newRequest("GET", "/v1/menu"));
   * ```
   */
  export function stripPrefix(prefix: string, handler: Handler): Handler;

  /**
   * Runs `handler` in a task of its own and holds back what it writes. If it takes `duration`
   * milliseconds, its context is cancelled and the answer is 503 with `message`.
   *
   * ```ts
   * const handler = timeoutHandler((_w, r) => r.context.done().recv(), 100, "too slow");
   * const recorder = new httptest.ResponseRecorder();
   * await handler(recorder, httptest.newRequest("GET", "/"));
   * console.log(recorder.code, recorder.body); // prints 503 too slow
   * ```
   */
  export function timeoutHandler(handler: Handler, duration: number, message?: string): Handler;

  /** What `listen` throws after `shutdown` or `close`. */
  export const ErrServerClosed: Error;
  /** A handler that throws this drops its connection, and nothing is logged. */
  export const ErrAbortHandler: Error;

  /** What a server is made from. */
  export interface ServerOptions {
    /**
     * `host:port`. Any host name will do, and none means this machine. Port 0 picks a free one.
     * Default `:80`.
     */
    addr?: string;
    /** Runs in a new task for each request. */
    handler: Handler;
    /** The parent of every request's context. */
    baseContext?: Context;
    /** Takes a line for each handler that throws or sets a second status. Default `console.log`. */
    errorLog?: (line: string) => void;
  }

  /**
   * Serves requests on the simulated network. If a handler throws, the server logs it, drops that
   * connection and goes on. While it is idle it has no task, so it is no leak.
   *
   * ```ts
   * const server = new Server({ addr: "shop.example:80", handler: (w) => w.write("welcome") });
   * server.listen();
   * const response = await get("http://shop.example/");
   * console.log(await response.body.text()); // prints welcome
   * await server.shutdown();
   * ```
   */
  export class Server {
    /** Makes a server that is not yet listening. */
    constructor(options: ServerOptions);
    /** Its `host:port`. Once it listens, this has the port that it got. */
    readonly addr: string;
    /** Starts to take requests, and returns at once. Throws if the address is in use. */
    listen(): void;
    /**
     * Refuses new requests and waits for the running handlers, without cancelling them. If
     * `context` is cancelled first, it throws the cause and they run on.
     */
    shutdown(context?: Context): Promise<void>;
    /** Refuses new requests, drops every connection and cancels the handlers' contexts. */
    close(): void;
  }

  /**
   * What a client throws when it gets no response.
   *
   * ```ts
   * await get("http://nowhere.example/").catch((failure) => {
   *   if (failure instanceof URLError) console.log(failure.code); // prints ENOTFOUND
   * });
   * ```
   */
  export class URLError extends Error {
    /** Makes one, for a fake to throw. */
    constructor(op: string, url: string, cause: unknown);
    /** The method, as in `Get`, or `parse`. */
    readonly op: string;
    /** The URL that failed. */
    readonly url: string;
    /** What the transport threw, such as `Canceled` or `DeadlineExceeded` of `go/context`. */
    readonly cause?: unknown;
    /** Whether the client's timeout or the context's deadline ran out. */
    readonly timeout: boolean;
    /**
     * `ECONNREFUSED`, `ECONNRESET`, `ENOTFOUND`, `EMFILE` or `EOF` if the network failed, and else
     * the empty string.
     */
    readonly code: string;
  }

  /**
   * Carries out one request, following no redirect. It should give up when the request's context is
   * cancelled.
   */
  export type Transport = (request: Request) => Response | Promise<Response>;

  /**
   * Sends a request over the simulated network. A transport of your own can wrap it.
   *
   * ```ts
   * const server = new httptest.Server((w, r) => w.write(r.header.get("X-Table")));
   * const client = new Client({
   *   transport(request) {
   *     const marked = request.clone();
   *     marked.header.set("X-Table", "7");
   *     return defaultTransport(marked);
   *   },
   * });
   * console.log(await (await client.get(server.url)).body.text()); // prints 7
   * ```
   */
  export function defaultTransport(request: Request): Promise<Response>;

  /** What a client is made from. */
  export interface ClientOptions {
    /** The milliseconds allowed for a request, its redirects and its body. By default, no limit. */
    timeout?: number;
    /** Default `defaultTransport`. */
    transport?: Transport;
    /**
     * Says whether to follow a redirect, given the requests so far. With false, the redirect is the
     * response. By default it throws after 10 requests.
     */
    checkRedirect?: (next: Request, via: readonly Request[]) => boolean | Promise<boolean>;
  }

  /**
   * Sends requests and follows redirects. Tasks may share one.
   *
   * ```ts
   * const server = new httptest.Server((_w, r) => r.context.done().recv());
   * const client = new Client({ timeout: 500 });
   * await client.get(server.url).catch((failure) => console.log(failure.timeout)); // prints true
   * ```
   */
  export class Client {
    /** Makes a client. Its options cannot be changed afterwards. */
    constructor(options?: ClientOptions);
    /**
     * Sends a request, and waits for the status and the header. Throws a `URLError` if none come.
     */
    do(request: Request): Promise<Response>;
    /** Sends a GET. */
    get(url: string, options?: Omit<RequestOptions, "body">): Promise<Response>;
    /** Sends a HEAD. */
    head(url: string, options?: Omit<RequestOptions, "body">): Promise<Response>;
    /** Sends a POST. */
    post(
      url: string,
      contentType: string,
      body: string | Body,
      options?: Omit<RequestOptions, "body">,
    ): Promise<Response>;
  }

  /**
   * Sends a GET through a client with no timeout.
   *
   * ```ts
   * const server = new httptest.Server(notFound);
   * const response = await get(server.url);
   * response.body.close();
   * console.log(response.statusCode); // prints 404
   * ```
   */
  export function get(url: string, options?: Omit<RequestOptions, "body">): Promise<Response>;

  /**
   * Sends a POST through a client with no timeout.
   *
   * ```ts
   * const server = new httptest.Server(async (w, r) => w.write(await r.body.text()));
   * const response = await post(server.url, "text/plain", "echo");
   * console.log(await response.body.text()); // prints echo
   * ```
   */
  export function post(
    url: string,
    contentType: string,
    body: string | Body,
    options?: Omit<RequestOptions, "body">,
  ): Promise<Response>;
}
