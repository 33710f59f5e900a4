import type TypeScript from "typescript";
import type { Files } from "../../engine/job";
import { TYPE_OPTIONS } from "../../engine/type-options";
import { apiDir } from "../../runner/node/paths";

export const ROOT = "/student/";

export interface TypeFault {
  file: string;
  line: number;
  message: string;
}

/** The language's and the API's declarations, which every check shares. */
const declarations = new Map<string, TypeScript.SourceFile | undefined>();

/** A student's files, each below `ROOT`, as the editor sees them. */
export async function typedProgram(files: Files): Promise<TypeScript.Program> {
  const { default: ts } = await import("typescript");
  const code = Object.entries(files).filter(([path]) => path.endsWith(".ts"));
  const sources = new Map(code.map(([path, text]) => [ROOT + path, text]));
  const disk = ts.createCompilerHost(TYPE_OPTIONS);
  const host: TypeScript.CompilerHost = {
    ...disk,
    fileExists: (path) => sources.has(path),
    directoryExists: undefined,
    getSourceFile(path, version) {
      if (sources.has(path)) return ts.createSourceFile(path, sources.get(path)!, version);
      if (!declarations.has(path)) declarations.set(path, disk.getSourceFile(path, version));
      return declarations.get(path);
    },
  };
  const roots = [...ts.sys.readDirectory(apiDir(), [".d.ts"]), ...sources.keys()];
  return ts.createProgram(roots, TYPE_OPTIONS, host);
}

/** What the editor would underline in a student's files, or in those of them that `only` names. */
export async function typeFaults(files: Files, only = Object.keys(files)): Promise<TypeFault[]> {
  const { default: ts } = await import("typescript");
  const program = await typedProgram(files);
  return only.flatMap((file) => {
    const source = program.getSourceFile(ROOT + file);
    if (!source) return [];
    const syntax = program.getSyntacticDiagnostics(source);
    return (syntax.length ? syntax : program.getSemanticDiagnostics(source)).map((diagnostic) => ({
      file,
      line: source.getLineAndCharacterOfPosition(diagnostic.start ?? 0).line + 1,
      message: ts.flattenDiagnosticMessageText(diagnostic.messageText, " "),
    }));
  });
}
