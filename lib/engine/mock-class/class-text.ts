import type { Member } from "./members";

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

export interface ClassPlan {
  name: string;
  exported: boolean;
  /** As the interface declares them, brackets included. Empty if it has none. */
  typeParameters: string;
  /** The interface with its parameters, such as `Store<K, V>`. */
  mocked: string;
  /** What `Controller` is called in this file. */
  controller: string;
  members: Member[];
}

/** The ways in which a key is written: as a value, as a type, in a declaration and after an object. */
function spellings({
  key,
  isSymbol,
}: Member): Record<"value" | "type" | "field" | "access", string> {
  const value = isSymbol ? `${key}` : JSON.stringify(key);
  if (isSymbol) return { value, type: `typeof ${key}`, field: `[${key}]`, access: `[${key}]` };
  const isPlain = IDENTIFIER.test(`${key}`);
  return {
    value,
    type: value,
    field: isPlain ? `${key}` : value,
    access: isPlain ? `.${key}` : `[${value}]`,
  };
}

/**
 * Each member takes its type from the interface by name. So overloads and generics come out exactly,
 * no type in a signature needs importing, and a changed signature needs no new mock.
 */
export function classText(plan: ClassPlan): string {
  const { name, exported, typeParameters, mocked, controller, members } = plan;
  const fields = members.map((member) => {
    const { type, field: key } = spellings(member);
    // TypeScript does not see that the constructor assigns a field whose key is a symbol.
    const isAbsent = member.optional && member.kind === "property";
    const field = key + (isAbsent ? "?" : member.isSymbol ? "!" : "");
    const declared = `${mocked}[${type}]`;
    if (member.kind !== "property") {
      return `readonly ${field}: ${member.optional ? `NonNullable<${declared}>` : declared};`;
    }
    return `${member.readonly ? "readonly " : ""}${field}: ${declared};`;
  });
  const assignments = members.map((member) => {
    const { access, value } = spellings(member);
    const source =
      member.kind === "property" ? `properties${access}` : `ctrl.${member.kind}(this, ${value})`;
    return `this${access} = ${source};`;
  });

  const parameters = [`ctrl: ${controller}`];
  const plain = members.filter(({ kind }) => kind === "property");
  if (plain.length > 0) {
    const keys = plain.map((member) => spellings(member).type).join(" | ");
    const fallback = plain.every(({ optional }) => optional) ? " = {}" : "";
    parameters.push(`properties: Pick<${mocked}, ${keys}>${fallback}`);
  }
  // Under `implements`, `this` would mean the mock, where the fields' types mean the interface.
  const heritage = members.some(({ mentionsThis }) => mentionsThis) ? "" : ` implements ${mocked}`;
  return [
    `${exported ? "export " : ""}class ${name}${typeParameters}${heritage} {`,
    ...fields.map((line) => `  ${line}`),
    "",
    `  constructor(${parameters.join(", ")}) {`,
    ...assignments.map((line) => `    ${line}`),
    "  }",
    "}\n",
  ].join("\n");
}
