/** `one` stands for a segment that is not empty, and `rest` for one or more of any kind. */
export type Segment = { kind: "literal"; text: string } | { kind: "one" | "rest"; name: string };

export interface Pattern {
  text: string;
  /** Empty for any. */
  method: string;
  host: string;
  /** A path that ends in a slash has an empty last segment. */
  segments: Segment[];
}

export function parsePattern(text: string): Pattern {
  const invalid = (why: string): Error => new Error(`parsing "${text}": ${why}`);
  const parts = /^(?:([\w-]+)[ \t]+)?([^/\s{]*)\/(.*)$/.exec(text);
  if (!parts) throw invalid("a pattern is [METHOD ][HOST]/[PATH]");
  const [, method = "", host, path] = parts;
  const names = new Set<string>();
  const segments = path.split("/").map((part, index, all): Segment => {
    const isLast = index === all.length - 1;
    if (part === "" && isLast) return { kind: "rest", name: "" };
    if (["", ".", ".."].includes(part)) throw invalid("no request can match an unclean path");
    if (!part.includes("{")) return { kind: "literal", text: decodeURIComponent(part) };
    const [, name, dots] = /^\{(\$(?=\})|[a-z_]\w*)(\.\.\.)?\}$/i.exec(part) ?? [];
    if (!name) throw invalid("a wildcard is a whole segment: {name}, {name...} or {$}");
    if ((dots || name === "$") && !isLast) throw invalid(`${part} must come last`);
    if (names.has(name)) throw invalid(`two wildcards are named "${name}"`);
    names.add(name);
    return name === "$" ? { kind: "literal", text: "" } : { kind: dots ? "rest" : "one", name };
  });
  return { text, method, host: host.toLowerCase(), segments };
}

export function methodCovers(wide: string, narrow: string): boolean {
  return wide === "" || wide === narrow || (wide === "GET" && narrow === "HEAD");
}

function segmentCovers(wide: Segment, narrow: Segment): boolean {
  if (narrow.kind !== "literal") return wide.kind === "one" && narrow.kind === "one";
  return wide.kind === "literal" ? wide.text === narrow.text : narrow.text !== "";
}

/** Whether `wide` matches every path that `narrow` does. A request's path is all literals. */
export function pathCovers(wide: Segment[], narrow: Segment[]): boolean {
  for (let i = 0; i < wide.length; i++) {
    if (i === narrow.length) return false;
    if (wide[i].kind === "rest") return true;
    if (!segmentCovers(wide[i], narrow[i])) return false;
  }
  return wide.length === narrow.length;
}

function pathsOverlap(a: Segment[], b: Segment[]): boolean {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i].kind === "rest" || b[i].kind === "rest") return true;
    if (!segmentCovers(a[i], b[i]) && !segmentCovers(b[i], a[i])) return false;
  }
  return a.length === b.length;
}

export function covers(wide: Pattern, narrow: Pattern): boolean {
  return methodCovers(wide.method, narrow.method) && pathCovers(wide.segments, narrow.segments);
}

/** Whether some request matches both, with nothing to say which should have it. */
export function conflict(a: Pattern, b: Pattern): boolean {
  return (
    a.host === b.host &&
    (methodCovers(a.method, b.method) || methodCovers(b.method, a.method)) &&
    pathsOverlap(a.segments, b.segments) &&
    covers(a, b) === covers(b, a)
  );
}
