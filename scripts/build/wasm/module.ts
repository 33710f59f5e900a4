/** Reads as much of a module as the rewriting needs, and writes it again with additions. */
import { type Bytes, flatten, Reader, sized, unsigned, vector } from "./binary";
import { i32, Opcode, type Type, zero } from "./opcodes";

export interface Signature {
  params: Type[];
  results: Type[];
}

const enum Section {
  Type = 1,
  Import,
  Function,
  Table,
  Global = 6,
  Export,
  Element = 9,
  Code,
}

export const enum ExportKind {
  Function = 0,
  Global = 3,
}

const HEADER_BYTES = 8;
const FUNCTION_TYPE = 0x60;
const FUNCREF = 0x70;

export class WasmModule {
  readonly signatures: Signature[];
  /** The names of the imported functions, which take the first numbers. */
  readonly imports: string[];
  /** By function, as are `bodies`. */
  readonly typeOf: number[] = [];
  readonly bodies: (Bytes | undefined)[];
  readonly globals: Type[];
  /** The functions that can be called through the table. */
  readonly inTable: number[];
  /** The numbers of the exported functions, by name. */
  readonly exported = new Map<string, number>();
  private readonly sections: [id: Section, content: Uint8Array][] = [];
  private readonly tableSize: number;
  private readonly added = { globals: [] as Bytes[], exports: [] as Bytes[], slots: [] as Bytes[] };

  constructor(private readonly original: Uint8Array) {
    const file = new Reader(original.subarray(HEADER_BYTES));
    while (!file.isDone) this.sections.push([file.byte(), file.sized()]);

    this.signatures = this.read(Section.Type, (reader) => {
      reader.byte();
      const types = (): Type[] => reader.vector(() => reader.byte());
      return { params: types(), results: types() };
    });
    this.imports = this.read(Section.Import, (reader) => {
      const name = `${reader.name()}.${reader.name()}`;
      if (reader.byte() !== ExportKind.Function) throw new Error(`${name} is not a function.`);
      this.typeOf.push(reader.unsigned());
      return name;
    });
    this.typeOf.push(...this.read(Section.Function, (reader) => reader.unsigned()));
    this.bodies = [
      ...this.imports.map(() => undefined),
      ...this.read(Section.Code, (reader) => reader.sized()),
    ];
    this.globals = this.read(Section.Global, (reader) => {
      const [type] = reader.take(2);
      skipConstant(reader);
      return type;
    });
    this.read(Section.Export, (reader) => {
      const [name, kind, index] = [reader.name(), reader.byte(), reader.unsigned()];
      if (kind === ExportKind.Function) this.exported.set(name, index);
    });
    [this.tableSize] = this.read(Section.Table, (reader) => {
      reader.take(2);
      return reader.unsigned();
    });
    this.inTable = this.read(Section.Element, (reader) => {
      if (reader.byte() !== 0) throw new Error("Only active element segments are supported.");
      skipConstant(reader);
      return reader.vector(() => reader.unsigned());
    }).flat();
  }

  signatureOf(index: number): Signature {
    return this.signatures[this.typeOf[index]];
  }

  addSignature(signature: Signature): number {
    const text = JSON.stringify(signature);
    const known = this.signatures.findIndex((each) => JSON.stringify(each) === text);
    return known >= 0 ? known : this.signatures.push(signature) - 1;
  }

  addFunction(signature: Signature, body: Bytes): number {
    this.typeOf.push(this.addSignature(signature));
    return this.bodies.push(body) - 1;
  }

  /** Gives its slot. */
  addToTable(index: number): number {
    return this.tableSize + this.added.slots.push(unsigned(index)) - 1;
  }

  /** It is mutable, and starts as zero. */
  addGlobal(type: Type): number {
    this.added.globals.push([type, 1, zero(type), Opcode.End]);
    return this.globals.push(type) - 1;
  }

  addExport(name: string, kind: ExportKind, index: number): void {
    this.added.exports.push([sized(new TextEncoder().encode(name)), kind, unsigned(index)]);
  }

  write(): Uint8Array<ArrayBuffer> {
    const sections = this.sections.map(([id, content]) => [id, sized(this.content(id, content))]);
    return flatten([this.original.subarray(0, HEADER_BYTES), sections]);
  }

  private content(id: Section, original: Uint8Array): Bytes {
    const { globals, exports, slots } = this.added;
    switch (id) {
      case Section.Type:
        return vector(
          this.signatures.map(({ params, results }) => [
            FUNCTION_TYPE,
            vector(params),
            vector(results),
          ]),
        );
      case Section.Function:
        return vector(this.typeOf.slice(this.imports.length).map(unsigned));
      case Section.Table:
        return vector([[FUNCREF, 0, unsigned(this.tableSize + slots.length)]]);
      case Section.Global:
        return extended(original, globals);
      case Section.Export:
        return extended(original, exports);
      case Section.Element:
        return extended(original, [[0, i32(this.tableSize), Opcode.End, vector(slots)]]);
      case Section.Code:
        return vector(this.bodies.slice(this.imports.length).map((body) => sized(body!)));
      default:
        return original;
    }
  }

  private read<T>(section: Section, item: (reader: Reader) => T): T[] {
    const reader = new Reader(this.sections.find(([id]) => id === section)![1]);
    return reader.vector(() => item(reader));
  }
}

function skipConstant(reader: Reader): void {
  reader.byte();
  reader.unsigned();
  if (reader.byte() !== Opcode.End) throw new Error("Only plain constants are supported.");
}

function extended(items: Uint8Array, more: Bytes[]): Bytes {
  const reader = new Reader(items);
  return [unsigned(reader.unsigned() + more.length), items.subarray(reader.at), more];
}
