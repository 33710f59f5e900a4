import type { Job } from "../../engine/job";
import { highlight, type HighlightedLines, type Token } from "../highlight";
import { snippetJob } from "../snippet";
import type { Declaration, DeclaredModule, DeclaredName } from "./declarations";
import { exampleProgram } from "./example-program";
import { referencePath } from "./paths";

/** A paragraph, in which backticks mark code, or an example. */
export type DocBlock = { text: string } | { example: HighlightedLines; program?: ExampleProgram };

/** An example as a whole file, which runs. */
export interface ExampleProgram {
  job: Job;
  lines: HighlightedLines;
}

/** The name of a type has the address of its entry. */
export type SignatureToken = [...Token, href?: string];

export interface ReferenceEntry extends Omit<DeclaredName, "declarations" | "members"> {
  declarations: { signature: SignatureToken[][]; doc: DocBlock[] }[];
  members: ReferenceEntry[];
}

export interface ReferencePage extends Pick<DeclaredModule, "id" | "specifier"> {
  /** Backticks mark code. */
  summary: string;
  entries: ReferenceEntry[];
}

/** All that the reference shows, as plain data. */
export function referencePages(modules: DeclaredModule[]): Promise<ReferencePage[]> {
  return Promise.all(
    modules.map(async (module) => ({
      id: module.id,
      specifier: module.specifier,
      summary: unwrapped(module.comment),
      entries: await Promise.all(module.names.map((name) => entryOf(name, module, modules))),
    })),
  );
}

async function entryOf(
  declared: DeclaredName,
  module: DeclaredModule,
  modules: DeclaredModule[],
): Promise<ReferenceEntry> {
  const isMember = declared.anchor !== declared.name;
  const declarations = declared.declarations.map(async (declaration) => ({
    signature: await signatureOf(declaration, isMember, module),
    doc: await docOf(declaration.comment, module, modules),
  }));
  return {
    ...declared,
    declarations: await Promise.all(declarations),
    members: await Promise.all(declared.members.map((member) => entryOf(member, module, modules))),
  };
}

async function signatureOf(
  { signature, typeNames }: Declaration,
  isMember: boolean,
  module: DeclaredModule,
): Promise<SignatureToken[][]> {
  // The grammar knows a member only within a class.
  const lines = isMember
    ? (await highlight(`class Owner {\n${signature}\n}`, "ts")).slice(1, -1)
    : await highlight(signature, "ts");
  return lines.map((tokens) =>
    tokens.map(([text, kind]): SignatureToken => {
      const home = kind === "function" && typeNames.includes(text) && homeOf(text, module);
      if (home) return [text, kind, referencePath(home, text)];
      return kind ? [text, kind] : [text];
    }),
  );
}

function homeOf(type: string, { id, names, imports }: DeclaredModule): string | undefined {
  return names.some(({ name }) => name === type) ? id : imports.get(type);
}

async function docOf(
  comment: string,
  module: DeclaredModule,
  modules: DeclaredModule[],
): Promise<DocBlock[]> {
  const blocks: DocBlock[] = [];
  const parts = /```(\w*)\n([^]*?)\n```|\S(?:(?!\n\s*\n|\n```)[^])*/g;
  for (const [paragraph, language, code] of comment.matchAll(parts)) {
    if (code === undefined) blocks.push({ text: unwrapped(paragraph) });
    else {
      const program =
        language === "ts" ? await programOf(exampleProgram(code, module, modules)) : undefined;
      blocks.push({ example: await highlight(code, language), program });
    }
  }
  return blocks;
}

async function programOf(code: string): Promise<ExampleProgram> {
  // A plain run of the tests would leave a benchmark out.
  const words = /^benchmark\(/m.test(code) ? "run bench" : "run";
  return { job: snippetJob(`${code}\n`, words)!, lines: await highlight(code, "ts") };
}

function unwrapped(text: string): string {
  return text.replace(/\s*\n\s*/g, " ").trim();
}
