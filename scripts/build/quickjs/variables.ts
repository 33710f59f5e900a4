/** The instructions that push constants, move values on the stack, and get and put variables. */
import {
  add,
  type Expression,
  load16,
  load32,
  load64,
  load8,
  loadSigned16,
  loadSigned8,
  multiply,
  type Operand,
  type Statement,
  store64,
  subtract,
} from "../wasm/assembler";
import { Field, Op, Tag, VALUE_BYTES } from "./layout";
import {
  a,
  args,
  b,
  boxed,
  bytecode,
  captured,
  giveUpIf,
  isUninitialised,
  locals,
  next,
  pc,
  peek,
  place,
  poke,
  release,
  requireTag,
  retain,
  self,
  values,
} from "./machine";

export type Handlers = [opcode: number, code: Statement][];

export const valueAt = (base: Expression, index: Operand): Expression =>
  add(base, multiply(index, VALUE_BYTES));

const local = (index: Operand): Expression => valueAt(locals, index);
const argument = (index: Operand): Expression => valueAt(args, index);
const closedOver = (index: Operand): Expression =>
  load32(load32(add(captured, multiply(index, 4))), Field.VarRefAddress);

const push = (value: Expression, size = 1): Statement => [poke(0, value), next(size, 1)];

function get(address: Expression, size: number, check: Statement = []): Statement {
  return [a.set(load64(address)), check, retain(a), push(a, size)];
}

/** Takes the variable's old value into `a`, and lets go of it. */
function vacate(address: Expression, check: Statement = []): Statement {
  return [place.set(address), a.set(load64(place)), check, release(a)];
}

function put(address: Expression, size: number, check?: Statement): Statement {
  return [vacate(address, check), store64(place, peek(-1)), next(size, -1)];
}

function set(address: Expression, size: number): Statement {
  return [vacate(address), b.set(peek(-1)), retain(b), store64(place, b), next(size, 0)];
}

function withOperand(first: Op, address: Expression, size: number): Handlers {
  return [get, put, set].map((access, at) => [first + at, access(address, size)]);
}

function firstFour(first: Op, addressOf: (index: number) => Expression): Handlers {
  return [get, put, set].flatMap((access, at) =>
    [0, 1, 2, 3].map((index): Handlers[0] => [first + 4 * at + index, access(addressOf(index), 1)]),
  );
}

/** Replaces the top values, named in order from "a", with those that `after` names. */
function shuffle(after: string): Statement {
  const taken = values.slice(0, new Set(after).size);
  const given = [...after].map((name) => values["abcd".indexOf(name)]);
  return [
    taken.map((value, at) => value.set(peek(at - taken.length))),
    given.map((value, at) => [
      given.indexOf(value) < at ? retain(value) : [],
      value === taken[at] ? [] : poke(at - taken.length, value),
    ]),
    next(1, given.length - taken.length),
  ];
}

const initialised = giveUpIf(isUninitialised(a));
const catchOffset = subtract(add(add(pc, 1), load32(pc, 1)), load32(bytecode, Field.BytecodeStart));

export const VARIABLE_HANDLERS: Handlers = [
  ...Array.from({ length: 9 }, (_, at): Handlers[0] => [
    Op.PushMinus1 + at,
    push(boxed(Tag.Int, at - 1)),
  ]),
  [Op.PushI8, push(boxed(Tag.Int, loadSigned8(pc, 1)), 2)],
  [Op.PushI16, push(boxed(Tag.Int, loadSigned16(pc, 1)), 3)],
  [Op.PushI32, push(boxed(Tag.Int, load32(pc, 1)), 5)],
  [Op.PushConst8, get(valueAt(load32(bytecode, Field.BytecodeConstants), load8(pc, 1)), 2)],
  [Op.Undefined, push(boxed(Tag.Undefined, 0))],
  [Op.Null, push(boxed(Tag.Null, 0))],
  [Op.PushFalse, push(boxed(Tag.Boolean, 0))],
  [Op.PushTrue, push(boxed(Tag.Boolean, 1))],
  [Op.PushThis, [requireTag(self, Tag.Object), retain(self), push(self)]],
  [Op.Catch, push(boxed(Tag.CatchOffset, catchOffset), 5)],

  [Op.Drop, [a.set(peek(-1)), release(a), next(1, -1)]],
  [Op.Nip, [a.set(peek(-2)), release(a), poke(-2, peek(-1)), next(1, -1)]],
  [Op.Dup, shuffle("aa")],
  [Op.Dup2, shuffle("abab")],
  [Op.Insert2, shuffle("bab")],
  [Op.Insert3, shuffle("cabc")],
  [Op.Perm3, shuffle("bac")],
  [Op.Perm4, shuffle("cabd")],
  [Op.Swap, shuffle("ba")],

  ...withOperand(Op.GetLoc, local(load16(pc, 1)), 3),
  ...withOperand(Op.GetLoc8, local(load8(pc, 1)), 2),
  ...withOperand(Op.GetArg, argument(load16(pc, 1)), 3),
  ...withOperand(Op.GetVarRef, closedOver(load16(pc, 1)), 3),
  ...firstFour(Op.GetLoc0, local),
  ...firstFour(Op.GetArg0, argument),
  ...firstFour(Op.GetVarRef0, closedOver),
  [
    Op.GetLoc0Loc1,
    [[0, 1].map((at) => [a.set(load64(local(at))), retain(a), poke(at, a)]), next(1, 2)],
  ],
  [Op.GetLocCheck, get(local(load16(pc, 1)), 3, initialised)],
  [Op.PutLocCheck, put(local(load16(pc, 1)), 3, initialised)],
  [Op.GetVarRefCheck, get(closedOver(load16(pc, 1)), 3, initialised)],
  [Op.PutVarRefCheck, put(closedOver(load16(pc, 1)), 3, initialised)],
  [
    Op.SetLocUninitialised,
    [vacate(local(load16(pc, 1))), store64(place, boxed(Tag.Uninitialised, 0)), next(3, 0)],
  ],
];
