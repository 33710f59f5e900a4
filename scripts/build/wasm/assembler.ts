/** Expressions and statements from which new WebAssembly code is put together. */
import { type Bytes, signed, unsigned } from "./binary";
import type { Block, Instruction } from "./code";
import { i32, localGet, localSet, Opcode, Type } from "./opcodes";

/** Code that leaves one value on the stack. */
export type Expression = Bytes[];

/** A number stands for a 32-bit constant. */
export type Operand = Expression | number;

export type Statement = Instruction | Statement[];

const push = (operand: Operand): Bytes => (typeof operand === "number" ? i32(operand) : operand);

function operator(opcode: number): (...operands: Operand[]) => Expression {
  return (...operands) => [operands.map(push), opcode];
}

// On 32-bit numbers. `below` and `shiftRight` are unsigned.
export const not = operator(0x45);
export const equal = operator(0x46);
export const unequal = operator(0x47);
export const less = operator(0x48);
export const below = operator(0x49);
export const greater = operator(0x4a);
export const atMost = operator(0x4c);
export const atLeast = operator(0x4e);
export const notBelow = operator(0x4f);
export const leadingZeros = operator(0x67);
export const add = operator(0x6a);
export const subtract = operator(0x6b);
export const multiply = operator(0x6c);
export const remainder = operator(0x70);
export const and = operator(0x71);
export const or = operator(0x72);
export const xor = operator(0x73);
export const shiftLeft = operator(0x74);
export const shiftRightSigned = operator(0x75);
export const shiftRight = operator(0x76);

/** On 64-bit numbers. */
export const wide = {
  equal: operator(0x51),
  unequal: operator(0x52),
  add: operator(0x7c),
  subtract: operator(0x7d),
  multiply: operator(0x7e),
  or: operator(0x84),
  shiftLeft: operator(0x86),
  shiftRight: operator(0x88),
  low: operator(0xa7),
  fromSigned: operator(0xac),
  fromUnsigned: operator(0xad),
  constant: (value: number): Expression => [Opcode.I64Const, signed(value)],
};

function loader(opcode: number): (address: Operand, offset?: number) => Expression {
  // An instruction's own offset cannot be negative.
  return (address, offset = 0) =>
    offset < 0
      ? [add(address, offset), opcode, 0, 0]
      : [push(address), opcode, 0, unsigned(offset)];
}

export const load32 = loader(0x28);
export const load64 = loader(0x29);
export const loadSigned8 = loader(0x2c);
export const load8 = loader(0x2d);
export const loadSigned16 = loader(0x2e);
export const load16 = loader(0x2f);

export function raw(...bytes: Bytes[]): Instruction {
  return { kind: "other", bytes };
}

export function store32(address: Expression, value: Operand): Statement {
  return raw(address, push(value), 0x36, 0, 0);
}

export function store64(address: Expression, value: Expression): Statement {
  return raw(address, value, 0x37, 0, 0);
}

/** A parameter or a local. As an expression, it gives its value. */
export type Variable = Expression & { set(value: Operand): Statement };

export function variable(index: number): Variable {
  const set = (value: Operand): Statement => raw(push(value), localSet(index));
  return Object.assign([localGet(index)], { set });
}

/** It is made empty, so that branches to it can be written before its code. */
export function label(kind: Block["kind"] = "block"): Block {
  return { kind, arms: [], under: [], operands: [], result: Type.None };
}

export function fill(block: Block, ...arms: Statement[]): Block {
  const flat = (each: Statement): Instruction[] =>
    Array.isArray(each) ? each.flatMap(flat) : [each];
  return Object.assign(block, { arms: arms.map(flat) });
}

/** A second arm is the `else`. */
export function when(condition: Expression, ...arms: Statement[]): Statement {
  return [raw(condition), fill(label("if"), ...arms)];
}

export function branch(target: Block): Statement {
  return { kind: "branch", opcode: Opcode.Br, targets: [target] };
}

export function branchIf(condition: Expression, target: Block): Statement {
  return [raw(condition), { kind: "branch", opcode: Opcode.BrIf, targets: [target] }];
}

/** Goes to `otherwise` for a number with no case. A case must end with a branch. */
export function switchOn(
  number: Expression,
  cases: Map<number, Statement>,
  otherwise: Block,
): Statement {
  const labels = new Map([...cases.keys()].map((key) => [key, label()]));
  const length = Math.max(...cases.keys()) + 2;
  const targets = Array.from({ length }, (_, key) => labels.get(key) ?? otherwise);
  let code: Statement = [raw(number), { kind: "branch", opcode: Opcode.BrTable, targets }];
  for (const [key, body] of cases) code = [fill(labels.get(key)!, code), body];
  return code;
}
