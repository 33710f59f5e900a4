/** Runs the same text in the sandbox and in the Node.js that runs the tests. */
import { Console } from "node:console";
import { Writable } from "node:stream";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { runMain } from "./run";

const AsyncFunction = (async () => {}).constructor;

async function inNode(body: string): Promise<string> {
  let output = "";
  const stdout = new Writable({
    write(chunk, _encoding, done) {
      output += chunk;
      done();
    },
  });
  await AsyncFunction(
    "console",
    `"use strict"; ${body}`,
  )(new Console({ stdout, colorMode: false }));
  return output;
}

const ATTEMPT = "const attempt = (f) => { try { return f(); } catch (e) { return e.name; } };";

async function expectSame(body: string): Promise<void> {
  const report = await runMain(ATTEMPT + body, { schedules: 1 });
  expect(report.findings).toEqual([]);
  expect(report.output).toBe(await inNode(ATTEMPT + body));
}

/** Prints what `each`, a function's text, gives for every input. */
function expectSameFor(inputs: unknown[], each: string): Promise<void> {
  return expectSame(`for (const input of ${JSON.stringify(inputs)})
    console.log(JSON.stringify([input, attempt(() => (${each})(input))]));`);
}

test.for([
  [
    "console's formats",
    `console.log("%s has %d, %i and %f", "tea", "4.5", 4.5, "4.5x", "more", { a: 1 });
    console.log("%s %s %s %s %s", 1n, null, [1, [2, [3]]], { toString: () => "own" }, Symbol("s"));
    console.log("%j %O %c|%% %x %s", { a: [1] }, { a: { b: { c: { d: 1 } } } }, "red");
    console.log("100%%"); console.log("50%", 1); console.log("%d %d %i", {}, -0, 7n); console.log(1, "%s", 2);
    const loop = {}; loop.loop = loop; console.log("%j", loop);`,
  ],
  [
    "console.table",
    `console.table([{ a: 1, b: "x" }, { b: [1, 2, 3, 4, 5], c: { d: 1, e: 2, f: 3 } }, 7]);
    console.table({ north: { n: 1, m: 2 }, 南: { n: "茶" } }, ["n", "z"]); console.table([[1, 2], [3]]);
    console.table(new Map([["k", { v: 1 }]])); console.table(new Set("ab")); console.table([]); console.table("text");`,
  ],
  [
    "the rest of console",
    `console.assert(1, "no"); console.assert(0); console.assert(false, "%d left", 3, "!");
    console.group("outer"); console.count(); console.group(); console.log("a\\nb"); console.groupEnd();
    console.count(); console.countReset(); console.count(); console.groupEnd(); console.groupEnd();
    console.dir({ a: { b: { c: { d: 1 } } } }, { depth: 0 }); console.dir("text");`,
  ],
  [
    "events",
    `class Bus extends EventTarget {} const bus = new Bus(), stop = new AbortController();
    const plain = function (e) { console.log("plain", this === bus, e.target === bus, e.detail); };
    bus.addEventListener("x", plain); bus.addEventListener("x", plain);
    bus.addEventListener("x", () => console.log("once"), { once: true });
    bus.addEventListener("x", { handleEvent(e) { console.log("object"); e.preventDefault(); } }, { signal: stop.signal });
    console.log(bus.dispatchEvent(new CustomEvent("x", { detail: 1, cancelable: true })));
    console.log(bus.dispatchEvent(new Event("x"))); stop.abort(); bus.dispatchEvent(new CustomEvent("x"));
    const late = () => console.log("removed");
    bus.addEventListener("y", () => bus.removeEventListener("y", late)); bus.addEventListener("y", late);
    bus.addEventListener("y", (e) => e.stopImmediatePropagation()); bus.addEventListener("y", plain);
    const y = new Event("y"); bus.dispatchEvent(y);
    console.log(y.currentTarget, attempt(() => bus.dispatchEvent({ type: "x" })), attempt(() => new Event()));`,
  ],
  [
    "aborting",
    `const [a, b] = [new AbortController(), new AbortController()];
    const any = AbortSignal.any([a.signal, b.signal]), nested = AbortSignal.any([any]);
    a.signal.onabort = () => console.log("replaced"); a.signal.onabort = (e) => console.log(e.type);
    any.addEventListener("abort", () => console.log("any", any.reason.name));
    console.log(a, a.signal.reason, a.signal instanceof EventTarget); a.abort(); a.abort("again"); b.abort("late");
    a.signal.addEventListener("abort", () => console.log("too late")); await null;
    console.log(nested.reason.message, nested.reason.code, attempt(() => any.throwIfAborted()));
    console.log(AbortSignal.any([b.signal, a.signal]).reason, AbortSignal.abort(null).reason, AbortSignal.any([]).aborted);
    console.log(attempt(() => new AbortSignal()), attempt(() => AbortSignal.timeout(-1)), attempt(() => AbortSignal.any([1])));
    const timed = AbortSignal.timeout(1); await new Promise((done) => timed.addEventListener("abort", done));
    console.log(timed.reason.name, timed.reason.message, timed.reason instanceof DOMException);`,
  ],
  [
    "URLSearchParams",
    `const url = new URL("http://a/?b=1&a=%zz+x&b=2&&c&=d&e=%C3%A9%ff#h"), params = url.searchParams;
    console.log(params, params.size, params.getAll("b"), params.get("none"), params.has("b", "3"));
    params.set("b", "é &=+~*'"); params.append("a", 1); params.sort(); params.delete("a", "1"); console.log(url.href);
    url.search = "??x=1"; params.forEach((value, name) => console.log(name, value));
    params.delete("?x"); console.log(JSON.stringify(url), params, [...new URLSearchParams({ a: 1 }).keys()]);
    console.log(\`\${new URLSearchParams(new Map([["k", "v"]]))}\`, attempt(() => new URLSearchParams([["a"]])));`,
  ],
])("%s", ([, body]) => expectSame(body));

const PARTS =
  "(u) => [u.href, u.origin, u.host, u.pathname, u.search, u.hash, u.username, u.password]";

test("URL parses and resolves", () => {
  const absolute = `HTTP://Us%65r:p@ss:w@EXAMPLE.com:80/a/./b/../c%2Fd/%2e%2E/é?q='é"#f\`g https://a:0444 https:a/b
    http:\\\\a\\b http://a:65536 http://a:b http:// http://a^b http://0x7f.1 http://1.2.3.256 http://09 http://1.2.3.4.
    http://[0:0:1:0:0:0:0:AB]:8 http://[::ffff:1.2.3.4] http://[1::2::3] http://[::] http://[1:0:2:3:4:5:6:7]
    http://Bücher.example http://例え.テスト http://%41.com mailto:A@b?s=1 data:text/plain,é app://Host:1/a/../b app://h
    app:/.//p app:///p file:///a/../b file://localhost/x file:x ws://a/.. http://a/?# http://@a http://u@ /relative`;
  const relative = "g ./g/ ../../../g /g //g/h ?y #s g?y#s . .. http:g https:g \\g a//../b x:y";
  const bases = ["http://u@a:1/b/c/d;p?q#f", "app://h/a/b", "mailto:a", "file:///a/b", "nonsense"];
  const inputs = [
    ...[...absolute.split(/\s+/), " \thttp://a/b c\n "].map((input) => [input]),
    ...bases.flatMap((base) =>
      [...relative.split(" "), ""]
        // Some versions of Node.js wrongly resolve these against a base that has no segments.
        .filter((input) => base !== "mailto:a" || !/^$|.#/.test(input))
        .map((input) => [input, base]),
    ),
  ];
  return expectSameFor(inputs, `(args) => (${PARTS})(new URL(...args))`);
});

test("URL's setters", () => {
  const values = {
    protocol: ["https", "WS:x", "app", "1"],
    username: ["a@b:é", ""],
    password: ["p/w"],
    host: ["B.org:81/x", "b", "", "a b"],
    hostname: ["[::1]", "b/c"],
    port: ["80", "81x", "", "99999", 8],
    pathname: ["a b/../c?#", "", "/x\\y"],
    search: ["a=#'", "?", ""],
    hash: ["#a b", ""],
    href: ["ws://x", "bad"],
  };
  const inputs = ["http://u:p@a:443/b?c#d", "mailto:a"].flatMap((url) =>
    Object.entries(values).flatMap(([name, all]) => all.map((value) => [url, name, value])),
  );
  const set = "([text, name, value]) => Object.assign(new URL(text), { [name]: value }).href";
  return expectSameFor(inputs, set);
});

test("TextDecoder, on bytes that are often invalid, whole and as a stream", async () => {
  const byte = fc.constantFrom(
    0x25,
    0x41,
    0x80,
    0x90,
    0xa0,
    0xbf,
    0xc0,
    0xc2,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
    0xff,
  );
  const inputs = await fc.sample(fc.array(byte, { maxLength: 7 }), { seed: 1, numRuns: 150 });
  return expectSameFor(
    [...inputs, [0xef, 0xbb, 0xbf, 0x41], [0xf0, 0x9f, 0x8d, 0xb5]],
    `(list) => { const bytes = new Uint8Array(list), stream = new TextDecoder();
      const pieces = list.map((byte) => stream.decode(new Uint8Array([byte]), { stream: true }));
      return [new TextDecoder().decode(bytes.buffer), pieces.join("") + stream.decode(),
        attempt(() => new TextDecoder("utf8", { fatal: true, ignoreBOM: true }).decode(bytes))]; }`,
  );
});

test("TextEncoder", () =>
  expectSameFor(
    ["", "tea%41", "é茶🍵", "\ud800x", "abc🍵", "abcd茶"],
    `(text) => { const into = new Uint8Array(6), { read, written } = new TextEncoder().encodeInto(text, into);
      return [[...new TextEncoder().encode(text)], read, written, [...into]]; }`,
  ));

test("localeCompare, with capitals, accents, signs and numbers", async () => {
  const signs = [..."\t _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$£09aZ"];
  await expectSame(
    `console.log(${JSON.stringify(signs.toReversed())}.sort((a, b) => a.localeCompare(b)).join(""));`,
  );
  const word = fc.string({ unit: fc.constantFrom(..."aAeEéÉèêëåãçz -019"), maxLength: 4 });
  const near = fc.tuple(word, word).map(([a, b]) => [a + b, a.toUpperCase() + b.replace("e", "é")]);
  const pairs = await fc.sample(fc.oneof(fc.tuple(word, word), near), { seed: 1, numRuns: 300 });
  await expectSameFor(
    pairs,
    `([a, b]) => [{}, { numeric: true }, ...["base", "accent", "case"].map((sensitivity) => ({ sensitivity }))]
      .map((options) => a.localeCompare(b, "en", options))`,
  );
});
