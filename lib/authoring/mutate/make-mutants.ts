import ts from "typescript";
import type { Files } from "../../engine/job";
import { ROOT, typedProgram } from "../check/type-check";
import { applyEdits } from "./edits";
import { Meaning } from "./meaning";
import { nameMutant } from "./name-mutant";
import { OPERATORS } from "./operators";
import { descendants, tokensOf } from "./syntax";

/** Right code with one mistake made in it. It may not compile. */
export interface Mutation {
  /** Unique within its answer. */
  name: string;
  file: string;
  line: number;
  /** The file's text in each form of the mistake. */
  forms: string[];
}

/** The mutants of some of a program's files. `given` has them as the student first sees them. */
export async function makeMutants(
  files: Files,
  paths: string[],
  given: Files = {},
): Promise<Mutation[]> {
  const program = await typedProgram(files);
  const meaning = new Meaning(program.getTypeChecker());
  return paths.flatMap((file) =>
    mutateFile(file, program.getSourceFile(ROOT + file)!, given[file] ?? "", meaning),
  );
}

/** The same for two texts that differ only in comments and layout. */
export function fingerprint(text: string): string {
  const source = ts.createSourceFile("mutant.ts", text, ts.ScriptTarget.Latest, true);
  return JSON.stringify(tokensOf(source));
}

function mutateFile(
  file: string,
  source: ts.SourceFile,
  given: string,
  meaning: Meaning,
): Mutation[] {
  const nodes = nodesAtStake(source, given, meaning);
  const made = new Set([fingerprint(source.text)]);
  const isNew = (text: string): boolean => made.size < made.add(fingerprint(text)).size;
  const uses = new Map<string, number>();
  const mutants: Mutation[] = [];

  for (const operator of OPERATORS) {
    for (const change of nodes.flatMap((node) => operator.changes(node, meaning))) {
      const name = nameMutant(operator.name, file, change);
      const use = (uses.get(name) ?? 0) + 1;
      uses.set(name, use);
      const forms = change.forms.map((edits) => applyEdits(source.text, edits)).filter(isNew);
      const line = source.getLineAndCharacterOfPosition(change.about[0].getStart()).line + 1;
      if (forms.length > 0)
        mutants.push({ name: use > 1 ? `${name} (${use})` : name, file, line, forms });
    }
  }
  return mutants.sort((a, b) => a.line - b.line);
}

/** Leaves out each function that is as the starter has it and has no concurrency in it. */
function nodesAtStake(source: ts.SourceFile, starter: string, meaning: Meaning): ts.Node[] {
  const isConcurrent = (node: ts.Node): boolean =>
    ts.isAwaitExpression(node) || meaning.api(node) !== "";
  return source.statements
    .flatMap((each): readonly ts.Node[] => (ts.isClassDeclaration(each) ? each.members : [each]))
    .flatMap((part) => {
      const nodes = descendants(part);
      return !starter.includes(part.getText()) || nodes.some(isConcurrent) ? nodes : [];
    });
}
