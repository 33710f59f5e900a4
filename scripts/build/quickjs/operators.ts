/** The instructions that jump, compare, and compute with 32-bit whole numbers. */
import {
  add,
  and,
  atLeast,
  atMost,
  below,
  equal,
  type Expression,
  greater,
  less,
  load32,
  load64,
  load8,
  loadSigned16,
  loadSigned8,
  not,
  type Operand,
  or,
  remainder,
  shiftLeft,
  shiftRightSigned,
  type Statement,
  store64,
  subtract,
  when,
  wide,
  xor,
} from "../wasm/assembler";
import { Op, Tag } from "./layout";
import {
  a,
  addReferences,
  b,
  boxed,
  c,
  countJump,
  giveUpIf,
  i,
  locals,
  next,
  payload,
  pc,
  peek,
  place,
  poke,
  release,
  releaseBoth,
  requireOtherReferences,
  requireTag,
  tagOf,
} from "./machine";
import { type Handlers, valueAt } from "./variables";

type Operator = (left: Operand, right: Operand) => Expression;

const takeTwo: Statement = [a.set(peek(-2)), b.set(peek(-1))];
const requireInts = requireTag(wide.or(a, b), Tag.Int);

function onInts(tag: Tag, operator: Operator, check: Statement = []): Statement {
  const result = boxed(tag, operator(payload(a), payload(b)));
  return [takeTwo, requireInts, check, poke(-2, result), next(1, -1)];
}

/** Computes with 64 bits into `c`, and gives up if the result needs more than 32. */
function exactly(operator: Operator, right: Operand = payload(b)): Statement {
  return [
    c.set(operator(wide.fromSigned(payload(a)), wide.fromSigned(right))),
    giveUpIf(wide.unequal(c, wide.fromSigned(payload(c)))),
  ];
}

const exactResult = boxed(Tag.Int, payload(c));

function arithmetic(operator: Operator, check: Statement = []): Statement {
  return onInts(Tag.Int, () => payload(c), [exactly(operator), check]);
}

const step = (by: number): Statement => [requireTag(a, Tag.Int), exactly(wide.add, by)];

/** With `kept`, the old value stays under the new one. */
function increment(by: number, kept: number): Statement {
  return [a.set(peek(-1)), step(by), poke(kept - 1, exactResult), next(1, kept)];
}

const takeLocal: Statement = [place.set(valueAt(locals, load8(pc, 1))), a.set(load64(place))];

/** Takes the top value's truth into `i`. `check` is the last thing that may give up. */
function takeTruth(check: Statement = []): Statement {
  const isPlain = below(tagOf(a), Tag.Uninitialised);
  const ofObject = [requireTag(a, Tag.Object), requireOtherReferences(a)];
  return [
    a.set(peek(-1)),
    when(isPlain, [check, i.set(payload(a))], [ofObject, check, addReferences(a, -1), i.set(1)]),
  ];
}

function jumpIf(truth: boolean, offset: Expression, size: number): Statement {
  const jump = next(add(offset, 1), -1);
  return [takeTruth(countJump), when(truth ? i : not(i), jump), next(size, -1)];
}

/** An object, a boolean, `null` or `undefined` equals only a value with the same bits. */
function hasIdentity(value: Expression): Expression {
  const tag = tagOf(value);
  return or(equal(tag, Tag.Object), below(subtract(tag, Tag.Boolean), 3));
}

function strictly(compare: Operator): Statement {
  const comparesByBits = or(hasIdentity(a), hasIdentity(b));
  return [
    takeTwo,
    when(tagOf(wide.or(a, b)), [giveUpIf(not(comparesByBits)), releaseBoth(a, b)]),
    poke(-2, boxed(Tag.Boolean, compare(a, b))),
    next(1, -1),
  ];
}

function testTag(test: (tag: Expression) => Expression): Statement {
  return [a.set(peek(-1)), release(a), poke(-1, boxed(Tag.Boolean, test(tagOf(a)))), next(1, 0)];
}

const signs = or(payload(a), payload(b));

export const OPERATOR_HANDLERS: Handlers = [
  [Op.IfFalse, jumpIf(false, load32(pc, 1), 5)],
  [Op.IfTrue, jumpIf(true, load32(pc, 1), 5)],
  [Op.IfFalse8, jumpIf(false, loadSigned8(pc, 1), 2)],
  [Op.IfTrue8, jumpIf(true, loadSigned8(pc, 1), 2)],
  [Op.Goto, [countJump, next(add(load32(pc, 1), 1), 0)]],
  [Op.Goto8, [countJump, next(add(loadSigned8(pc, 1), 1), 0)]],
  [Op.Goto16, [countJump, next(add(loadSigned16(pc, 1), 1), 0)]],

  [Op.LogicalNot, [takeTruth(), poke(-1, boxed(Tag.Boolean, not(i))), next(1, 0)]],
  [Op.StrictEq, strictly(wide.equal)],
  [Op.StrictNeq, strictly(wide.unequal)],
  [Op.IsNull, testTag((tag) => equal(tag, Tag.Null))],
  [Op.IsUndefined, testTag((tag) => equal(tag, Tag.Undefined))],
  [Op.IsUndefinedOrNull, testTag((tag) => equal(or(tag, 1), Tag.Undefined))],
  [Op.Lt, onInts(Tag.Boolean, less)],
  [Op.Lte, onInts(Tag.Boolean, atMost)],
  [Op.Gt, onInts(Tag.Boolean, greater)],
  [Op.Gte, onInts(Tag.Boolean, atLeast)],

  [Op.Add, arithmetic(wide.add)],
  [Op.Sub, arithmetic(wide.subtract)],
  // The product may be minus zero, which is a float.
  [Op.Mul, arithmetic(wide.multiply, giveUpIf(and(not(payload(c)), less(signs, 0))))],
  [Op.Mod, onInts(Tag.Int, remainder, giveUpIf(or(less(signs, 0), not(payload(b)))))],
  [Op.Shl, onInts(Tag.Int, shiftLeft)],
  [Op.Sar, onInts(Tag.Int, shiftRightSigned)],
  [Op.And, onInts(Tag.Int, and)],
  [Op.Or, onInts(Tag.Int, or)],
  [Op.Xor, onInts(Tag.Int, xor)],
  [Op.Inc, increment(1, 0)],
  [Op.Dec, increment(-1, 0)],
  [Op.PostInc, increment(1, 1)],
  [Op.PostDec, increment(-1, 1)],
  [Op.IncLoc, [takeLocal, step(1), store64(place, exactResult), next(2, 0)]],
  [
    Op.AddLoc,
    [
      takeLocal,
      b.set(peek(-1)),
      requireInts,
      exactly(wide.add),
      store64(place, exactResult),
      next(2, -1),
    ],
  ],
];
