/** A function's code as a tree, in which a branch points at its block. */
import { type Bytes, Reader } from "./binary";
import type { Signature, WasmModule } from "./module";
import { arithmetic, loadedType, Opcode, Type, VALUE_TYPES } from "./opcodes";

interface OnStack {
  /** The types of the values that its block has on the stack under its operands. */
  under: Type[];
  operands: Type[];
  result: Type;
}

export interface Block extends OnStack {
  kind: "block" | "loop" | "if";
  /** An `if` has two. */
  arms: Instruction[][];
  /** The local that holds an `if`'s condition, where that is not on the stack. */
  condition?: number;
}

export interface Call extends OnStack {
  kind: "call";
  bytes: Bytes;
  /** A function's number, or for an indirect call, its signature. */
  callee: number | Signature;
}

/** Where a function can be suspended: just after a call, whose result is in the local `result`. */
export interface Point {
  kind: "point";
  result: number | null;
  /** The other locals whose values are still needed. */
  live: number[];
}

export type Instruction =
  | Block
  | Call
  | Point
  | { kind: "branch"; opcode: Opcode; targets: Block[] }
  | { kind: "local"; opcode: Opcode; index: number }
  | { kind: "other"; bytes: Bytes };

export interface Code {
  signature: Signature;
  /** The parameters come first. */
  locals: Type[];
  /** `return` is read as a branch to it. */
  body: Block;
}

export function isBlock(instruction: Instruction): instruction is Block {
  return "arms" in instruction;
}

/** Every instruction in a block, in the order in which they are written. */
export function instructionsIn(block: Block, all: Instruction[] = []): Instruction[] {
  for (const instruction of block.arms.flat()) {
    all.push(instruction);
    if (isBlock(instruction)) instructionsIn(instruction, all);
  }
  return all;
}

export function readCode(module: WasmModule, index: number): Code {
  const reader = new Reader(module.bodies[index] as Uint8Array);
  const signature = module.signatureOf(index);
  const declared = reader.vector(() => new Array<Type>(reader.unsigned()).fill(reader.byte()));
  const locals = [...signature.params, ...declared.flat()];
  const body = new CodeReader(module, reader, locals).block("block", resultOf(signature), [], []);
  return { signature, locals, body };
}

function resultOf({ results }: Signature): Type {
  if (results.length > 1) throw new Error("A function with several results is not supported.");
  return results[0] ?? Type.None;
}

const BLOCK_KINDS = ["block", "loop", "if"] as const;

class CodeReader {
  private readonly open: Block[] = [];
  private stack: Type[] = [];

  constructor(
    private readonly module: WasmModule,
    private readonly reader: Reader,
    private readonly locals: Type[],
  ) {}

  block(kind: Block["kind"], result: Type, under: Type[], operands: Type[]): Block {
    if (result < Type.None) throw new Error("A block with a signature is not supported.");
    const block: Block = { kind, result, under, operands, arms: [] };
    this.open.push(block);
    do block.arms.push(this.arm());
    while (this.reader.byte() === Opcode.Else);
    this.open.pop();
    this.stack = result === Type.None ? [...under] : [...under, result];
    return block;
  }

  /** Leaves out what follows a jump, where the stack has no types. */
  private arm(): Instruction[] {
    const { reader } = this;
    const arm: Instruction[] = [];
    this.stack = [];
    for (let isReached = true; ;) {
      const opcode = reader.bytes[reader.at];
      if (opcode === Opcode.End || opcode === Opcode.Else) return arm;
      const instruction = this.instruction();
      if (isReached) arm.push(instruction);
      const jumps = instruction.kind === "branch" && opcode !== Opcode.BrIf;
      if (jumps || opcode === Opcode.Unreachable) isReached = false;
    }
  }

  private instruction(): Instruction {
    const { reader, module, open } = this;
    const start = reader.at;
    const opcode = reader.byte();
    const bytes = (): Bytes => reader.bytes.subarray(start, reader.at);
    const target = (): Block => open[open.length - 1 - reader.unsigned()];
    switch (opcode) {
      case Opcode.Block:
      case Opcode.Loop:
      case Opcode.If: {
        const operands = this.apply(opcode === Opcode.If ? 1 : 0);
        return this.block(BLOCK_KINDS[opcode - Opcode.Block], reader.byte(), this.stack, operands);
      }
      case Opcode.Br:
      case Opcode.BrIf:
        this.apply(1);
        return { kind: "branch", opcode, targets: [target()] };
      case Opcode.BrTable:
        return { kind: "branch", opcode, targets: [...reader.vector(target), target()] };
      case Opcode.Return:
        return { kind: "branch", opcode: Opcode.Br, targets: [open[0]] };
      case Opcode.Call: {
        const callee = reader.unsigned();
        return this.call(callee, module.signatureOf(callee), 0, bytes());
      }
      case Opcode.CallIndirect: {
        const signature = module.signatures[reader.unsigned()];
        reader.unsigned();
        return this.call(signature, signature, 1, bytes());
      }
      case Opcode.LocalGet:
      case Opcode.LocalSet:
      case Opcode.LocalTee: {
        const index = reader.unsigned();
        const result = opcode === Opcode.LocalSet ? Type.None : this.locals[index];
        this.apply(opcode === Opcode.LocalGet ? 0 : 1, result);
        return { kind: "local", opcode, index };
      }
      default:
        this.apply(...this.effect(opcode));
        return { kind: "other", bytes: bytes() };
    }
  }

  private call(callee: Call["callee"], signature: Signature, more: number, bytes: Bytes): Call {
    const operands = this.apply(signature.params.length + more);
    const [under, result] = [[...this.stack], resultOf(signature)];
    this.apply(0, result);
    return { kind: "call", callee, bytes, under, operands, result };
  }

  /** Skips an instruction's immediates, and gives what it does to the stack. */
  private effect(opcode: number): [operands: number, result?: Type] {
    const { reader } = this;
    if (opcode >= Opcode.FirstLoad && opcode <= Opcode.LastStore) {
      reader.unsigned();
      reader.unsigned();
      return opcode < Opcode.FirstStore ? [1, loadedType(opcode)] : [2];
    }
    switch (opcode) {
      case Opcode.Unreachable:
      case Opcode.Nop:
        return [0];
      case Opcode.Drop:
        return [1];
      case Opcode.Select:
        return [3, this.stack.at(-2)];
      case Opcode.GlobalGet:
        return [0, this.module.globals[reader.unsigned()]];
      case Opcode.GlobalSet:
        reader.unsigned();
        return [1];
      case Opcode.MemorySize:
      case Opcode.MemoryGrow:
        reader.unsigned();
        return [opcode - Opcode.MemorySize, Type.I32];
      case Opcode.I32Const:
      case Opcode.I64Const:
        reader.unsigned();
        return [0, VALUE_TYPES[opcode - Opcode.I32Const]];
      case Opcode.F32Const:
      case Opcode.F64Const:
        reader.take(opcode === Opcode.F32Const ? 4 : 8);
        return [0, VALUE_TYPES[opcode - Opcode.I32Const]];
      case Opcode.Prefixed:
        return this.prefixedEffect(reader.unsigned());
      default:
        return arithmetic(opcode);
    }
  }

  /** The saturating truncations, `memory.copy` and `memory.fill`. */
  private prefixedEffect(code: number): [operands: number, result?: Type] {
    if (code < 8) return [1, code < 4 ? Type.I32 : Type.I64];
    if (code !== 10 && code !== 11)
      throw new Error(`The instruction 0xfc ${code} is not supported.`);
    this.reader.take(code === 10 ? 2 : 1);
    return [3];
  }

  /** Gives the operands. */
  private apply(operands: number, result = Type.None): Type[] {
    const taken = this.stack.splice(Math.max(this.stack.length - operands, 0));
    if (result !== Type.None) this.stack.push(result);
    return taken;
  }
}
