import { describe, expect, test } from "vitest";
import { kindsOf, linesOf, runTests } from "../../tests/run";
import { withModules } from "../../tests/with-modules";

const { IMPORTS, run, prints } = withModules(["context", "http", "httptest", "world"]);

describe("ordering", () => {
  const visitTwice = `const wg = new WaitGroup();
    for (let i = 0; i < 2; i++) wg.go(async () => (await http.get(server.url)).body.close());
    await wg.wait();`;

  test("a race between handlers is found, even if they run far apart in time", async () => {
    const report = await run(
      `let hits = 0; const mux = http.newServeMux();
      mux.handle("/", (w) => { hits++; w.write("ok"); });
      const server = new httptest.Server(mux);
      go(async () => { await sleep(3_000_000); await (await http.get(server.url)).body.text(); });
      await (await http.get(server.url)).body.text();`,
      1,
    );
    expect(kindsOf(report)).toEqual(["race"]);
    expect(linesOf(report)).toEqual([2]);
  });

  test("handlers that take a lock do not race", () =>
    prints(
      `let hits = 0; const mu = new Mutex();
      const server = new httptest.Server(async () => { await mu.lock(); hits++; mu.unlock(); });
      ${visitTwice} console.log(hits);`,
      "2",
    ));

  test("one client's requests are ordered with their handlers", () =>
    prints(
      `let hits = 0; const server = new httptest.Server(() => { hits++; });
      for (let i = 0; i < 2; i++) { hits += 10; await http.get(server.url); }
      console.log(hits);`,
      "22",
    ));

  test("what came before listen is ordered before a stranger's request", () =>
    prints(
      `let greeting = ""; const done = chan();
      go(async () => { await sleep(5); await http.get("http://localhost"); done.close(); });
      greeting = "hello"; new http.Server({ handler: () => console.log(greeting) }).listen();
      await done.recv();`,
      "hello",
    ));

  test("what a handler does after a flush races with the client", async () => {
    const report =
      await run(`let n = 0; const server = new httptest.Server((w) => { w.flush(); n++; });
      (await http.get(server.url)).body.close(); console.log(n);`);
    expect(kindsOf(report)).toEqual(["race"]);
  });

  test("closing a test server orders a handler whose client gave up", () =>
    prints(
      `let n = 0; const server = new httptest.Server(async () => { await sleep(20); n++; });
      await new http.Client({ timeout: 5 }).get(server.url).catch(() => {});
      await sleep(100); await server.close(); console.log(n);`,
      "1",
    ));
});

describe("cancellation", () => {
  const leave = `const [ctx, cancel] = context.withTimeout(context.background(), 50);
    await http.get(server.url, { context: ctx }).catch(say); cancel();`;
  const gaveUp = 'Get "http://127.0.0.1:40001": context deadline exceeded';

  test("a handler sees its client leave, but not its deadline", () =>
    prints(
      `let seen; const server = new httptest.Server(async (w, r) => {
        await r.context.done().recv(); seen = [now(), r.context.err().message, r.context.deadline()];
      }); const start = now();
      ${leave} await server.close(); console.log(seen[0] - start, seen[1], seen[2]);`,
      gaveUp,
      "50 context canceled null",
    ));

  test("a handler that ignores cancellation leaks", async () => {
    const report = await run(`const server = new httptest.Server(() => chan().recv()); ${leave}`);
    expect(kindsOf(report)).toEqual(["leak"]);
    expect(linesOf(report)).toContain(1);
  });

  test("a cancelled context sends nothing", () =>
    prints(
      `const server = new httptest.Server(() => console.log("served"));
      const [ctx, cancel] = context.withCancel(context.background()); cancel();
      await http.get(server.url, { context: ctx }).catch((e) => console.log(e.cause === context.Canceled, e.timeout));`,
      "true false",
    ));

  test("closing a stream's body stops its handler", () =>
    prints(
      `const server = new httptest.Server(async (w, r) => {
        for (let i = 0; !r.context.err(); i++) { w.write("tick " + i); w.flush(); await sleep(10); }
      });
      const { body } = await http.get(server.url);
      for await (const part of body) { console.log(part); if (part === "tick 1") break; }
      body.close(); await body.read().catch(say); await server.close();`,
      "tick 0",
      "tick 1",
      "http: read on closed response body",
    ));

  test("a client's timeout covers the header and the body", () =>
    prints(
      `const server = new httptest.Server(async (w, r) => {
        if (r.url.path === "/body") w.flush();
        await r.context.done().recv();
      });
      const client = new http.Client({ timeout: 50 });
      await client.get(server.url).catch(say);
      await (await client.get(server.url + "/body")).body.text().catch(say);`,
      `${gaveUp} (Client.Timeout exceeded while awaiting headers)`,
      "context deadline exceeded",
    ));

  test("a body cannot be read after its context is cancelled, and is let go", () =>
    prints(
      `const w = new world.World(); const server = new httptest.Server((w) => w.write("x"));
      const [ctx, cancel] = context.withCancel(context.background());
      const { body } = await http.get(server.url, { context: ctx }); cancel();
      await sleep(1); console.log(w.openDescriptors().length); await body.text().catch(say);`,
      "0",
      "context canceled",
    ));

  test("timeoutHandler passes on a quick answer and a panic, and cuts a slow one short", () =>
    prints(
      `const server = new httptest.Server(http.timeoutHandler(async (w, r) => {
        if (r.url.path === "/panic") throw http.ErrAbortHandler;
        if (r.url.path === "/slow") await sleep(100);
        w.header.set("X-A", "b"); w.writeHeader(201); w.write("made");
      }, 50));
      for (const path of ["/", "/slow", "/panic"]) await http.get(server.url + path).then(
        async (r) => console.log(r.statusCode, r.header.has("X-A"), await r.body.text()),
        (e) => console.log(e.code));`,
      "201 true made",
      "503 false Timeout",
      "EOF",
    ));
});

describe("a server", () => {
  test("recovers a panic, and goes on", () =>
    prints(
      `const server = new httptest.Server((w, r) => {
        if (r.url.path === "/late") { w.write("half"); w.flush(); throw http.ErrAbortHandler; }
        w.write("fine"); if (r.url.path === "/") throw new Error("boom");
      });
      await http.get(server.url).catch(say);
      await (await http.get(server.url + "/late")).body.text().catch(say);
      console.log(await (await http.get(server.url + "/ok")).body.text());`,
      "http: panic serving 127.0.0.1:50000: boom",
      'Get "http://127.0.0.1:40001": EOF',
      "unexpected EOF",
      "fine",
    ));

  test("does not recover a task that a handler started", async () => {
    const report =
      await run(`const server = new httptest.Server((w) => go(async () => { await sleep(1); w.write("late"); }));
      await http.get(server.url); await sleep(5);`);
    expect(report.findings[0].message).toContain(
      "panic: http: write called after the handler finished",
    );
  });

  test("sends the first status, and the header as it was then", () =>
    prints(
      `const server = new httptest.Server((w) => {
        w.header.add("x-a", "1"); w.header.add("X-A", "2"); w.write("hi");
        w.header.set("X-Late", "1"); w.writeHeader(500);
      }, { errorLog: () => {} });
      const r = await http.get(server.url); console.log(r.status, [...r.header].join(" "));
      const head = await new http.Client().head(server.url);
      console.log(head.header.get("content-length"), await head.body.read());`,
      "200 OK Content-Length,2 Content-Type,text/plain; charset=utf-8 X-A,1 X-A,2",
      "2 null",
    ));

  const busy = `const server = new http.Server({ addr: ":8080", async handler(w, r) {
      w.write((await select({ done: after(100), cancelled: r.context.done() })).case);
    } });
    server.listen(); const start = now(), reply = chan(1), url = "http://localhost:8080";
    go(async () => reply.send(await http.get(url).then((r) => r.body.text(), (e) => e.code)));
    await sleep(10);`;

  test("finishes its requests on shutdown, and refuses new ones", () =>
    prints(
      `${busy} await server.shutdown(); console.log(since(start), await reply.recv());
      await http.get(url).catch(say); try { server.listen(); } catch (e) { say(e); }`,
      "100 done",
      'Get "http://localhost:8080": dial tcp 127.0.0.1:8080: connect: connection refused',
      "http: Server closed",
    ));

  test("lets handlers run on if shutdown times out, until close drops them", () =>
    prints(
      `${busy} await server.shutdown(context.withTimeout(context.background(), 20)[0]).catch(say);
      server.close(); console.log(await reply.recv(), since(start));`,
      "context deadline exceeded",
      "EOF 30",
    ));

  test("either refuses or finishes a request that meets its shutdown", async () => {
    const { findings, outputs } = await run(
      `let n = 0; const server = new httptest.Server(() => { n++; });
      const reply = chan(1);
      go(async () => reply.send(await http.get(server.url).then((r) => r.statusCode, (e) => e.code)));
      await server.close(); console.log(n, await reply.recv());`,
      100,
    );
    expect(findings).toEqual([]);
    expect(outputs?.sort()).toEqual(["0 ECONNREFUSED\n", "1 200\n"]);
  });

  test("reports a shutdown that is not awaited", async () => {
    const report = await run(`const server = new http.Server({ handler() {} });
      server.shutdown();`);
    expect(kindsOf(report)).toEqual(["unawaited"]);
    expect(linesOf(report)).toEqual([2]);
  });

  test("drops the connection of a handler that stops its test", async () => {
    const report = await runTests(`${IMPORTS} test("fatal", async (t) => {
      const server = new httptest.Server(() => t.fatal("wrong path")); t.cleanup(() => server.close());
      await http.get(server.url).catch((e) => t.log(e.code)); });`);
    expect(kindsOf(report)).toEqual(["assertion"]);
    expect(report.tests?.[0].log).toEqual(["EOF"]);
  });

  test("gives each request the values of its base context, and a path with its prefix off", () =>
    prints(
      `const baseContext = context.withValue(context.background(), "k", "v");
      const handler = http.stripPrefix("/v1/", (w, r) => w.write(r.context.value("k") + r.url.path));
      const server = new httptest.Server(handler, { baseContext });
      for (const path of ["/v1/a:b", "/v2/"]) console.log((await (await http.get(server.url + path)).body.text()).trim());`,
      "va:b",
      "404 page not found",
    ));

  test("cannot take an address that is in use or has no port", () =>
    prints(
      `for (const addr of [":80", "localhost:80", "shop"])
      try { new http.Server({ addr, handler() {} }).listen(); } catch (e) { say(e); }`,
      "listen tcp localhost:80: bind: address already in use",
      "listen tcp shop: missing port in address",
    ));
});

describe("a client", () => {
  const hops = `const w = new world.World(); const server = new httptest.Server(async (w, r) => {
      const to = r.url.query().get("to"), code = Number(r.url.path.slice(1));
      if (r.url.path === "/loop") http.redirect(w, r, "/loop", 302);
      else if (code) http.redirect(w, r, to || "/end", code);
      else w.write([r.method, await r.body.text(), r.header.get("Authorization")].join());
    }, { addr: "a.example:80" });`;

  test("keeps the method and body over a 307, and not over a 302", () =>
    prints(
      `${hops} for (const code of [302, 307]) {
        const r = await http.post(server.url + "/" + code, "text/plain", "tea");
        console.log(r.request.url.path, await r.body.text());
      }`,
      "/end GET,,",
      "/end POST,tea,",
    ));

  test("keeps a credential from another host", () =>
    prints(
      `${hops} new httptest.Server((w, r) => w.write("b:" + r.header.get("Authorization")), { addr: "b.example:80" });
      for (const to of ["/end", "http://b.example/"])
        console.log(await (await http.get(server.url + "/302?to=" + to, { header: { authorization: "key" } })).body.text());`,
      "GET,,key",
      "b:",
    ));

  test("stops a redirect loop with nothing left open, or stops where it is told", () =>
    prints(
      `${hops} await http.get("http://a.example/loop").catch(say); console.log(w.openDescriptors().length);
      console.log((await new http.Client({ checkRedirect: () => false }).get(server.url + "/301")).status);`,
      'Get "http://a.example/loop": stopped after 10 redirects',
      "0",
      "301 Moved Permanently",
    ));

  test("cannot send a used body again, but can send a clone", () =>
    prints(
      `${hops} const client = new http.Client(), request = new http.Request("PUT", "http://a.example/", { body: "tea" });
      await client.do(request); await client.do(request).catch(say);
      console.log(await (await client.do(request.clone())).body.text());`,
      'Put "http://a.example/": http: ContentLength=3 with Body length 0',
      "PUT,tea,",
    ));

  test("says what is wrong with a URL", () =>
    prints(
      `for (const url of ["/a", "http:///a", "http://x.example/%zz", "https://x.example"]) await http.get(url).catch(say);`,
      'Get "/a": unsupported protocol scheme ""',
      'Get "http:///a": http: no Host in request URL',
      'parse "http://x.example/%zz": invalid URL escape',
      'Get "https://x.example": dial tcp: lookup x.example: no such host',
    ));

  test("resolves links and queries", () =>
    prints(
      `for (const link of ["c", "../c", "/c?x", "?y", "//g/c", "..", "#top"]) console.log("" + new http.URL(link, "http://h/a/b?q"));
      console.log(new http.Query("b=x+y&a=%26&bad=%z&a=2=3").encode());`,
      "http://h/a/c",
      "http://h/c",
      "http://h/c?x",
      "http://h/a/b?y",
      "http://g/c",
      "http://h/",
      "http://h/a/b?q",
      "a=%26&a=2%3D3&b=x+y",
    ));
});

test("a recorder's result has the header as it was when the status was written", () =>
  prints(
    `const w = new httptest.ResponseRecorder();
    w.header.set("A", "1"); w.writeHeader(201); w.header.set("B", "2"); w.writeHeader(500); w.write("x"); w.flush();
    const r = w.result(); console.log(r.status, [...r.header].join(), await r.body.text(), w.flushed);`,
    "201 Created A,1 x true",
  ));

describe("a mux", () => {
  const ROUTES = [
    "/",
    "/{$}",
    "GET /a/{x}",
    "GET /a/new",
    "HEAD /a/new",
    "/files/{x...}",
    "b.example/",
  ];
  const serve = (routes: string[], request: string): string => `const mux = http.newServeMux();
    for (const p of ${JSON.stringify(routes)}) mux.handle(p, (w, r) => w.write(r.pattern + "|" + r.pathValue("x")));
    const w = new httptest.ResponseRecorder(); await mux(w, httptest.newRequest(...${JSON.stringify(request.split(" "))}));
    console.log(w.code, w.header.get("Location") || w.header.get("Allow") || w.body.trim());`;

  test.each([
    ["GET /", "200 /{$}|"],
    ["GET /other", "200 /|"],
    ["GET /a/b%2Fc", "200 GET /a/{x}|b/c"],
    ["HEAD /a/1", "200 GET /a/{x}|1"],
    ["GET /a/new", "200 GET /a/new|"],
    ["HEAD /a/new", "200 HEAD /a/new|"],
    ["GET /a/", "200 /|"],
    ["GET /files/x/y", "200 /files/{x...}|x/y"],
    ["GET /files?v=1", "301 /files/?v=1"],
    ["GET /x/..//a/1", "301 /a/1"],
    ["GET http://b.example:80/a/1", "200 b.example/|"],
  ])("answers %s with %s, in whichever order it was set up", (request, answer) =>
    prints(`{${serve(ROUTES, request)}} {${serve(ROUTES.toReversed(), request)}}`, answer, answer),
  );

  test("answers 405 with the methods allowed, and 404", () =>
    prints(
      `{${serve(["GET /a", "PUT /a"], "POST /a")}} {${serve(["/a"], "GET /a/")}}`,
      "405 GET, HEAD, PUT",
      "404 404 page not found",
    ));

  test.each([
    [["/a/{x}", "/{y}/b"], "conflicts with"],
    [["/a/{x}", "/a/{y}"], "conflicts with"],
    [["GET /", "/a"], "conflicts with"],
    [["/a/", "/a/{rest...}"], "conflicts with"],
    [["a"], "a pattern is"],
    [["/a{x}"], "whole segment"],
    [["/{x...}/b"], "must come last"],
    [["/{x}/{x}"], "two wildcards"],
  ])("refuses %j", async (routes, why) => {
    const { findings } = await run(serve(routes, "GET /"), 1);
    expect(findings[0].message).toContain(why);
  });
});
