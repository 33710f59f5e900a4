import { declarationOf, type InterfaceNode, parseSource, type Statement } from "./syntax";

export interface InterfaceRange {
  name: string;
  /** UTF-16 offsets, from any `export` to just after the closing brace. */
  start: number;
  end: number;
}

export function interfacesIn(
  statements: Statement[],
): (InterfaceRange & { node: InterfaceNode; exported: boolean })[] {
  return statements.flatMap((statement) => {
    const node = declarationOf(statement);
    if (node.type !== "TSInterfaceDeclaration") return [];
    const [start, end] = [statement.start ?? 0, statement.end ?? 0];
    return { name: node.id.name, start, end, node, exported: node !== statement };
  });
}

/** The interfaces at the top level of a source. None while it has a syntax error. */
export function listInterfaces(source: string): InterfaceRange[] {
  if (!source.includes("interface")) return [];
  try {
    return interfacesIn(parseSource("", source)).map(({ name, start, end }) => ({
      name,
      start,
      end,
    }));
  } catch {
    return [];
  }
}
