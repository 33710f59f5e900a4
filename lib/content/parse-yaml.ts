import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";
import { ContentError } from "./content-error";

type Issue = z.core.$ZodIssue;

const FIXES: Record<string, string> = {
  string: "Put quotes around the text.",
  number: "Write digits alone, with no quotes, commas or unit.",
  boolean: "Write true or false.",
  array: "Write a list, such as [one, two].",
};

/** Parses YAML and holds it to a schema. `linesAbove` places front matter within its file. */
export function parseYaml<Schema extends z.ZodObject>(
  text: string,
  schema: Schema,
  file: string,
  linesAbove = 0,
): z.output<Schema> {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line + linesAbove;
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    const fix =
      "Check the indentation, and put quotes around text that holds a colon or starts with a backtick.";
    throw new ContentError(file, `${error.message}. ${fix}`, lineAt(error.pos[0]));
  }
  // A key with nothing after it means the same as no key.
  const data: unknown = document.toJS({ reviver: (_key, value) => value ?? undefined });
  const result = schema.safeParse(data ?? {}, { reportInput: true });
  if (result.success) return result.data;
  // A misspelt key is also a missing one, and the misspelling is the more useful half.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]!;
  throw new ContentError(file, describe(issue, schema), lineAt(offsetOf(issue, document)));
}

/** Of a field at the top level, for a fault that the schema cannot see. */
export function lineOfField(text: string, name: string): number {
  return text.split("\n").findIndex((line) => line.startsWith(name)) + 1 || 1;
}

function describe(issue: Issue, schema: z.ZodObject): string {
  const field = issue.path.join(".");
  if (issue.code === "unrecognized_keys") {
    const known = knownKeys(schema, issue.path).join(", ");
    return `"${issue.keys[0]}" is not a known field. Use one of: ${known}.`;
  }
  if (!field) return 'It must be a list of fields, such as "title: My title".';
  if (issue.input === undefined) return `"${field}" is missing. Add a line "${field}: …".`;
  const expected = issue.code === "invalid_type" ? issue.expected : "";
  const cause = issue.message.replace(/^Invalid \w+: /, "");
  const fix = FIXES[expected] ?? "Change the value.";
  return `"${field}" cannot be ${JSON.stringify(issue.input)} (${cause}). ${fix}`;
}

function knownKeys(schema: z.ZodObject, path: PropertyKey[]): string[] {
  const [key, ...rest] = path;
  if (key === undefined) return Object.keys(schema.shape);
  return knownKeys((schema.shape[String(key)] as z.ZodDefault<z.ZodObject>).unwrap(), rest);
}

function offsetOf(issue: Issue, document: Document): number {
  const node: unknown = document.getIn(issue.path, true);
  if (issue.code === "unrecognized_keys" && isMap(node)) {
    const pair = node.items.find(({ key }) => isScalar(key) && key.value === issue.keys[0]);
    if (isNode(pair?.key)) return pair.key.range?.[0] ?? 0;
  }
  return isNode(node) ? (node.range?.[0] ?? 0) : 0;
}
