/**
 * The compiler needs esbuild only to strip types, and esbuild is most of what a page downloads. So the
 * server strips the code that a page comes with, and the browser does the rest of compiling as ever.
 */
import type { Message } from "esbuild-wasm";
import { type Compile, createCompiler } from "../engine/compile/compiler";
import type { Compilation } from "../engine/compile/program";
import type { Transform, Transpiled } from "../engine/compile/transpile";

export type Answer = Transpiled | { errors: Message[] };

/** What esbuild has answered about some files. */
export interface Pretranspiled {
  /** esbuild's version, and its options as JSON. A tab may outlive an upgrade of the server. */
  version: string;
  options: string;
  /** An answer goes by the file's whole text, so it is never taken for that of an edit. */
  files: [source: string, answer: Answer][];
}

/** Gives what `version` of esbuild would lead to, or nothing if that takes an answer that is lacking. */
export async function compilePretranspiled(
  given: Pretranspiled,
  version: string,
  ...work: Parameters<Compile>
): Promise<Compilation | undefined> {
  if (given.version !== version) return undefined;
  const answers = new Map(given.files);
  let isLacking = false;
  const transform = async (source: string, options: object): Promise<Transpiled> => {
    const answer = JSON.stringify(options) === given.options ? answers.get(source) : undefined;
    if (answer && "code" in answer) return answer;
    isLacking ||= !answer;
    throw Object.assign(new Error("The transform failed."), answer);
  };
  // A compiler of its own, so that nothing remembers a failure that was only for want of an answer.
  const compiling = createCompiler(transform as Transform)(...work);
  await compiling.catch(() => {});
  return isLacking ? undefined : compiling;
}
