/** What the build knows of the inside of QuickJS. All of it holds for one file, which has this hash. */
export const SHA256 = "4dc2ff0d041a35fa89e2b08158c4fd4b625aafd134a297eb8da33a99f776ee21";

/** The number of the function `JS_CallInternal`. */
export const INTERPRETER = 93;

/** Its locals, as they are where it dispatches. */
export const enum InterpreterLocal {
  This = 2,
  AfterOpcode = 6,
  Context = 7,
  Pc = 8,
  Sp = 9,
  Bytecode = 11,
  Locals = 19,
  Captured = 20,
  Arguments = 22,
}

/** The high half of a 64-bit value. Any other is that of a float. */
export const enum Tag {
  /** From here to `Object`, the low half is the address of something with a reference count. */
  FirstCounted = -9,
  Symbol = -8,
  Object = -1,
  Int,
  Boolean,
  Null,
  Undefined,
  Uninitialised,
  CatchOffset,
}

export const VALUE_BYTES = 8;

/** Offsets, each named for its C structure. */
export const Field = {
  ReferenceCount: -4,
  ContextInterruptCounter: 292,
  BytecodeStart: 12,
  BytecodeConstants: 52,
  VarRefAddress: 12,
  SymbolKind: 4,
  SymbolAtom: 8,
  ObjectFlags: 8,
  ObjectClass: 10,
  ObjectShape: 12,
  ObjectValues: 16,
  ObjectTypedArray: 24,
  ObjectElements: 28,
  ObjectLength: 32,
  TypedArrayBuffer: 12,
  ObjectArrayBuffer: 24,
  ArrayBufferIsImmutable: 9,
  ShapeHashMask: 16,
  ShapePrototype: 36,
  /** The hash table ends here, plus four times the mask, and the properties begin. */
  ShapeProperties: 44,
  PropertyAtom: 4,
} as const;

/** A property's first word has its flags above the number of the next one with its hash. */
export const enum Property {
  NextMask = 0x3ffffff,
  /** It is a getter, or is made when first read. */
  FirstSpecial = 0x40000000,
  KindAndAccess = 0xe8000000 | 0,
  WritableData = 0x08000000,
}

export const EXOTIC_FLAG = 8;
export const FIRST_SYMBOL_KIND = 0xc0000000 | 0;
export const HASH_MULTIPLIER = 1640531527;
export const LENGTH_ATOM = 51;

export const enum ClassId {
  Array = 2,
  Int32Array = 27,
}

/** The opcodes that the fast path runs. Those named for the first of a run are followed by its others. */
export const enum Op {
  PushI32 = 1,
  Undefined = 6,
  Null,
  PushThis,
  PushFalse,
  PushTrue,
  Drop = 14,
  Nip,
  Dup = 17,
  Dup2 = 19,
  Insert2 = 21,
  Insert3,
  Perm3 = 24,
  Perm4,
  Swap = 27,
  GetField = 64,
  GetField2,
  PutField,
  GetPrivateField,
  GetArrayEl = 70,
  PutArrayEl = 72,
  /** Get, put and set. */
  GetLoc = 87,
  GetArg = 90,
  GetVarRef = 93,
  SetLocUninitialised = 96,
  GetLocCheck,
  PutLocCheck,
  GetVarRefCheck = 100,
  PutVarRefCheck,
  IfFalse = 104,
  IfTrue,
  Goto,
  Catch,
  ToObject = 112,
  ToPropKey,
  ToPropKey2,
  Dec = 141,
  Inc,
  PostDec,
  PostInc,
  IncLoc = 146,
  AddLoc,
  LogicalNot = 149,
  Mul = 153,
  Mod = 155,
  Add,
  Sub,
  Shl,
  Sar,
  And = 161,
  Xor,
  Or,
  Lt = 165,
  Lte,
  Gt,
  Gte,
  StrictEq = 173,
  StrictNeq,
  IsUndefinedOrNull,
  /** And then 0 to 7. */
  PushMinus1 = 185,
  PushI8 = 194,
  PushI16,
  PushConst8,
  /** Get, put and set. */
  GetLoc8 = 199,
  GetLoc0Loc1 = 202,
  /** Four gets, four puts and four sets. */
  GetLoc0,
  GetArg0 = 215,
  GetVarRef0 = 227,
  GetLength = 239,
  IfFalse8,
  IfTrue8,
  Goto8,
  Goto16,
  IsUndefined = 248,
  IsNull,
}
