/** The instructions that the rewriting treats specially or writes, and what the others do to the stack. */
import { type Bytes, signed, unsigned } from "./binary";

export const enum Type {
  /** Of a block that gives nothing. */
  None = 0x40,
  F64 = 0x7c,
  F32,
  I64,
  I32,
}

export const enum Opcode {
  Unreachable = 0x00,
  Nop,
  Block,
  Loop,
  If,
  Else,
  End = 0x0b,
  Br,
  BrIf,
  BrTable,
  Return,
  Call,
  CallIndirect,
  Drop = 0x1a,
  Select,
  LocalGet = 0x20,
  LocalSet,
  LocalTee,
  GlobalGet,
  GlobalSet,
  FirstLoad = 0x28,
  FirstStore = 0x36,
  LastStore = 0x3e,
  MemorySize,
  MemoryGrow,
  I32Const,
  I64Const,
  F32Const,
  F64Const,
  I32Eqz,
  I32LtU = 0x49,
  I32LeU = 0x4d,
  I32Add = 0x6a,
  I32Sub,
  I32And = 0x71,
  I32Or,
  I32ShrU = 0x76,
  Prefixed = 0xfc,
}

/** Runs of opcodes, each as its last one, how many operands it takes, and what it gives. */
const ARITHMETIC: [last: number, operands: number, result: Type][] = [
  [0x45, 1, Type.I32],
  [0x4f, 2, Type.I32],
  [0x50, 1, Type.I32],
  [0x66, 2, Type.I32],
  [0x69, 1, Type.I32],
  [0x78, 2, Type.I32],
  [0x7b, 1, Type.I64],
  [0x8a, 2, Type.I64],
  [0x91, 1, Type.F32],
  [0x98, 2, Type.F32],
  [0x9f, 1, Type.F64],
  [0xa6, 2, Type.F64],
  [0xab, 1, Type.I32],
  [0xb1, 1, Type.I64],
  [0xb6, 1, Type.F32],
  [0xbb, 1, Type.F64],
  [0xbc, 1, Type.I32],
  [0xbd, 1, Type.I64],
  [0xbe, 1, Type.F32],
  [0xbf, 1, Type.F64],
  [0xc1, 1, Type.I32],
  [0xc4, 1, Type.I64],
];

export function arithmetic(opcode: number): [operands: number, result: Type] {
  const run = ARITHMETIC.find(([last]) => opcode >= Opcode.I32Eqz && opcode <= last);
  if (!run) throw new Error(`The instruction 0x${opcode.toString(16)} is not supported.`);
  return [run[1], run[2]];
}

/** The loads, the stores and the constants each start with these four. */
export const VALUE_TYPES = [Type.I32, Type.I64, Type.F32, Type.F64];

export function loadedType(opcode: number): Type {
  return VALUE_TYPES[opcode - Opcode.FirstLoad] ?? (opcode < 0x30 ? Type.I32 : Type.I64);
}

export function widthOf(type: Type): number {
  return type === Type.I32 || type === Type.F32 ? 4 : 8;
}

export const localGet = (index: number): Bytes => [Opcode.LocalGet, unsigned(index)];
export const localSet = (index: number): Bytes => [Opcode.LocalSet, unsigned(index)];
export const globalGet = (index: number): Bytes => [Opcode.GlobalGet, unsigned(index)];
export const globalSet = (index: number): Bytes => [Opcode.GlobalSet, unsigned(index)];
export const call = (index: number): Bytes => [Opcode.Call, unsigned(index)];
export const i32 = (value: number): Bytes => [Opcode.I32Const, signed(value)];

export function load(type: Type, offset: number): Bytes {
  return [Opcode.FirstLoad + VALUE_TYPES.indexOf(type), 2, unsigned(offset)];
}

export function store(type: Type, offset: number): Bytes {
  return [Opcode.FirstStore + VALUE_TYPES.indexOf(type), 2, unsigned(offset)];
}

export function zero(type: Type): Bytes {
  const isFloat = type === Type.F32 || type === Type.F64;
  return [Opcode.I32Const + VALUE_TYPES.indexOf(type), new Uint8Array(isFloat ? widthOf(type) : 1)];
}
