/** The instructions that get and put plain properties, and the elements of arrays and `Int32Array`s. */
import {
  add,
  and,
  below,
  branch,
  branchIf,
  equal,
  type Expression,
  fill,
  label,
  leadingZeros,
  load16,
  load32,
  load64,
  load8,
  multiply,
  not,
  notBelow,
  type Operand,
  shiftRight,
  type Statement,
  store32,
  store64,
  subtract,
  unequal,
  when,
  xor,
} from "../wasm/assembler";
import {
  ClassId,
  EXOTIC_FLAG,
  Field,
  FIRST_SYMBOL_KIND,
  HASH_MULTIPLIER,
  LENGTH_ATOM,
  Op,
  Property,
  Tag,
  VALUE_BYTES,
} from "./layout";
import {
  a,
  addReferences,
  b,
  boxed,
  c,
  exit,
  giveUpIf,
  i,
  j,
  k,
  next,
  payload,
  pc,
  peek,
  place,
  poke,
  releaseBoth,
  requireOtherReferences,
  requireTag,
  retain,
} from "./machine";
import { type Handlers, valueAt } from "./variables";

function takeObject(index: number): Statement {
  return [a.set(peek(index)), requireTag(a, Tag.Object), i.set(payload(a))];
}

const releaseObject: Statement = [requireOtherReferences(a), addReferences(a, -1)];

/**
 * Looks for an own property of the object at `i`, and takes the address of its value into `place`
 * and its first word into `k`. `ifAbsent` has to branch.
 */
function findOwn(atom: Operand, ifAbsent: Statement): Statement {
  const [chain, found] = [label("loop"), label()];
  const hash = shiftRight(multiply(atom, HASH_MULTIPLIER), add(leadingZeros(add(k, 1)), 1));
  const entry = valueAt(j, subtract(place, 1));
  return [
    j.set(load32(i, Field.ObjectShape)),
    k.set(load32(j, Field.ShapeHashMask)),
    j.set(add(add(j, multiply(k, 4)), Field.ShapeProperties)),
    // Properties are numbered from 1, so that 0 ends a chain.
    place.set(load32(add(j, multiply(xor(hash, -1), 4)))),
    fill(
      found,
      fill(chain, [
        when(not(place), ifAbsent),
        k.set(load32(entry)),
        branchIf(equal(load32(entry, Field.PropertyAtom), atom), found),
        place.set(and(k, Property.NextMask)),
        branch(chain),
      ]),
    ),
    place.set(subtract(valueAt(load32(i, Field.ObjectValues), place), VALUE_BYTES)),
  ];
}

/** Takes a data property of the top value, or of its prototypes, into `b`. */
function lookUp(atom: Operand): Statement {
  const [prototypes, done] = [label("loop"), label()];
  const toPrototype = [
    giveUpIf(and(load8(i, Field.ObjectFlags), EXOTIC_FLAG)),
    i.set(load32(load32(i, Field.ObjectShape), Field.ShapePrototype)),
    branchIf(i, prototypes),
    b.set(boxed(Tag.Undefined, 0)),
    branch(done),
  ];
  const search = [
    findOwn(atom, toPrototype),
    giveUpIf(notBelow(k, Property.FirstSpecial)),
    b.set(load64(place)),
  ];
  return [takeObject(-1), fill(done, fill(prototypes, search))];
}

function getField(atom: Operand, size: number): Statement {
  return [lookUp(atom), releaseObject, retain(b), poke(-1, b), next(size, 0)];
}

/** Puts the top value at `place`, which is in the object `a`. */
const replace: Statement = [c.set(load64(place)), releaseBoth(a, c), store64(place, peek(-1))];

const putField: Statement = [
  takeObject(-2),
  findOwn(load32(pc, 1), branch(exit)),
  giveUpIf(unequal(and(k, Property.KindAndAccess), Property.WritableData)),
  replace,
  next(5, -2),
];

const getPrivateField: Statement = [
  takeObject(-2),
  c.set(peek(-1)),
  requireTag(c, Tag.Symbol),
  giveUpIf(below(load32(payload(c), Field.SymbolKind), FIRST_SYMBOL_KIND)),
  findOwn(load32(payload(c), Field.SymbolAtom), branch(exit)),
  b.set(load64(place)),
  releaseBoth(a, c),
  retain(b),
  poke(-2, b),
  next(1, -1),
];

/** For an object at `index` on the stack with a key above it. Both arms get the element's address in `place`. */
function onElement(index: number, ofInt32Array: Statement, ofArray: Statement): Statement {
  const ifClass = (id: ClassId, width: number, body: Statement): Statement =>
    when(equal(load16(i, Field.ObjectClass), id), [
      giveUpIf(notBelow(payload(b), load32(i, Field.ObjectLength))),
      place.set(add(load32(i, Field.ObjectElements), multiply(payload(b), width))),
      body,
    ]);
  return [
    takeObject(index),
    b.set(peek(index + 1)),
    requireTag(b, Tag.Int),
    ifClass(ClassId.Int32Array, 4, ofInt32Array),
    ifClass(ClassId.Array, VALUE_BYTES, ofArray),
    branch(exit),
  ];
}

const getElement = onElement(
  -2,
  [releaseObject, poke(-2, boxed(Tag.Int, load32(place))), next(1, -1)],
  [releaseObject, b.set(load64(place)), retain(b), poke(-2, b), next(1, -1)],
);

const buffer: Expression = load32(
  load32(load32(i, Field.ObjectTypedArray), Field.TypedArrayBuffer),
  Field.ObjectArrayBuffer,
);

const putElement = onElement(
  -3,
  [
    c.set(peek(-1)),
    requireTag(c, Tag.Int),
    giveUpIf(load8(buffer, Field.ArrayBufferIsImmutable)),
    releaseObject,
    store32(place, payload(c)),
    next(1, -3),
  ],
  [replace, next(1, -3)],
);

export const PROPERTY_HANDLERS: Handlers = [
  [Op.GetField, getField(load32(pc, 1), 5)],
  [Op.GetLength, getField(LENGTH_ATOM, 1)],
  [Op.GetField2, [lookUp(load32(pc, 1)), retain(b), poke(0, b), next(5, 1)]],
  [Op.PutField, putField],
  [Op.GetPrivateField, getPrivateField],
  [Op.GetArrayEl, getElement],
  [Op.PutArrayEl, putElement],
  // These conversions have nothing to do.
  [Op.ToObject, [requireTag(peek(-1), Tag.Object), next(1, 0)]],
  [Op.ToPropKey, [requireTag(peek(-1), Tag.Int), next(1, 0)]],
  [Op.ToPropKey2, [requireTag(peek(-2), Tag.Object), requireTag(peek(-1), Tag.Int), next(1, 0)]],
];
