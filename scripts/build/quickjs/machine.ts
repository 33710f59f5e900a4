/** The fast path's variables, and what its handlers do with values and the stack. */
import {
  add,
  atMost,
  branch,
  branchIf,
  equal,
  type Expression,
  label,
  load32,
  load64,
  notBelow,
  type Operand,
  type Statement,
  store32,
  store64,
  subtract,
  unequal,
  variable,
  when,
  wide,
} from "../wasm/assembler";
import { Type } from "../wasm/opcodes";
import { Field, InterpreterLocal, Tag, VALUE_BYTES } from "./layout";

/** What the interpreter passes, in the order of the parameters below. */
export const PASSED = [
  InterpreterLocal.Pc,
  InterpreterLocal.Sp,
  InterpreterLocal.Locals,
  InterpreterLocal.Captured,
  InterpreterLocal.Arguments,
  InterpreterLocal.Context,
  InterpreterLocal.Bytecode,
  InterpreterLocal.This,
];

export const variableTypes: Type[] = [];
const declare = (type: Type, count: number): ReturnType<typeof variable>[] =>
  Array.from({ length: count }, () => variable(variableTypes.push(type) - 1));

export const [pc, sp, locals, captured, args, context, bytecode] = declare(Type.I32, 7);
export const [self] = declare(Type.I64, 1);
/** Scratch: values, and then numbers and addresses. */
export const values = declare(Type.I64, 4);
export const [a, b, c] = values;
export const [i, j, k, place] = declare(Type.I32, 4);

export const exit = label();
export const dispatch = label("loop");

/** Leaves the instruction to the interpreter. Nothing may have been changed yet. */
export function giveUpIf(condition: Expression): Statement {
  return branchIf(condition, exit);
}

/** Ends an instruction of `size` bytes that has left `growth` more values on the stack. */
export function next(size: Operand, growth: number): Statement {
  const moves = growth === 0 ? [] : sp.set(add(sp, growth * VALUE_BYTES));
  return [moves, pc.set(add(pc, size)), branch(dispatch)];
}

/** The address of a value on the stack: -1 is the top, and 0 the first free place. */
export function slot(index: number): Expression {
  return index === 0 ? sp : add(sp, index * VALUE_BYTES);
}

export const peek = (index: number): Expression => load64(slot(index));
export const poke = (index: number, value: Expression): Statement => store64(slot(index), value);

export const payload = (value: Expression): Expression => wide.low(value);
export const tagOf = (value: Expression): Expression =>
  wide.low(wide.shiftRight(value, wide.constant(32)));

export function boxed(tag: Tag, low: Operand): Expression {
  if (tag === Tag.Int) return wide.fromUnsigned(low);
  return wide.or(wide.shiftLeft(wide.constant(tag), wide.constant(32)), wide.fromUnsigned(low));
}

export function requireTag(value: Expression, tag: Tag): Statement {
  return giveUpIf(unequal(tagOf(value), tag));
}

function ifCounted(value: Expression, body: Statement): Statement {
  return when(notBelow(tagOf(value), Tag.FirstCounted), body);
}

const countOf = (value: Expression): Expression => load32(payload(value), Field.ReferenceCount);

export function addReferences(value: Expression, more: number): Statement {
  return store32(add(payload(value), Field.ReferenceCount), add(countOf(value), more));
}

export function retain(value: Expression): Statement {
  return ifCounted(value, addReferences(value, 1));
}

/** For a value that is known to have a count. Freeing is left to the interpreter. */
export function requireOtherReferences(value: Expression, own: Operand = 1): Statement {
  return giveUpIf(atMost(countOf(value), own));
}

/** It can give up, so it has to be the first change that a handler makes. */
export function release(value: Expression): Statement {
  return ifCounted(value, [requireOtherReferences(value), addReferences(value, -1)]);
}

/** The same for two values, which may be one. */
export function releaseBoth(one: Expression, other: Expression): Statement {
  return [
    ifCounted(one, requireOtherReferences(one, add(1, wide.equal(one, other)))),
    release(other),
    ifCounted(one, addReferences(one, -1)),
  ];
}

/** Jumps count down to the next call of the interrupt handler, which is the interpreter's to make. */
export const countJump: Statement = [
  k.set(subtract(load32(context, Field.ContextInterruptCounter), 1)),
  giveUpIf(atMost(k, 0)),
  store32(add(context, Field.ContextInterruptCounter), k),
];

export const isUninitialised = (value: Expression): Expression =>
  equal(tagOf(value), Tag.Uninitialised);
