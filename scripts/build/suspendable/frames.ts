/** The code that saves a suspended call as a frame in memory, and that takes it up again. */
import { FrameHeader, type SuspendableExports } from "../../../lib/engine/sandbox/suspendable";
import { type Bytes, unsigned, vector } from "../wasm/binary";
import { ExportKind, type WasmModule } from "../wasm/module";
import {
  call,
  globalGet,
  globalSet,
  i32,
  load,
  localGet,
  Opcode,
  store,
  Type,
  widthOf,
} from "../wasm/opcodes";

const NO_LOCALS = vector([]);
const NOTHING = { params: [], results: [] };
const WORD = 4;

const TO_BITS = { [Type.I32]: 0xad, [Type.I64]: [], [Type.F32]: [0xbc, 0xad], [Type.F64]: 0xbd };
const FROM_BITS = { [Type.I32]: 0xa7, [Type.I64]: [], [Type.F32]: [0xa7, 0xbe], [Type.F64]: 0xbf };

type ValueType = keyof typeof TO_BITS;

export class Frames {
  /** The numbers of the globals. `SuspendableExports` says what each is. */
  readonly suspending: number;
  readonly stackFloor: number;
  readonly recursionPadding: number;
  private readonly saveAt: number;
  private readonly resumeAt: number;
  private readonly result: number;
  /** Calls with the same types of live locals share the code that saves and restores them. */
  private readonly shared = new Map<string, [save: number, restore: number]>();

  constructor(private readonly module: WasmModule) {
    const global = (name: keyof SuspendableExports, type: Type): number => {
      const index = module.addGlobal(type);
      module.addExport(name, ExportKind.Global, index);
      return index;
    };
    this.suspending = global("suspending", Type.I32);
    this.stackFloor = global("stack_floor", Type.I32);
    this.recursionPadding = global("recursion_padding", Type.I32);
    this.saveAt = global("save_at", Type.I32);
    this.resumeAt = global("resume_at", Type.I32);
    this.result = global("result", Type.I64);
    this.addResume();
  }

  /** A function whose resuming copy is in `slot` saves the values on the stack. */
  save(types: Type[], slot: number, point: number): Bytes {
    const fits = slot <= FrameHeader.Mask && point <= FrameHeader.Mask;
    if (!fits) throw new Error("The module has too many functions or calls for a frame's header.");
    return [i32(slot | (point << FrameHeader.PointShift)), call(this.sharedFor(types)[0])];
  }

  /** Puts the next frame's values on the stack. */
  restore(types: Type[]): Bytes {
    return call(this.sharedFor(types)[1]);
  }

  /** Gives the number of the point at which the next frame was saved. */
  point(): Bytes {
    return [this.header(), i32(FrameHeader.PointShift), Opcode.I32ShrU, this.masked()];
  }

  /** Gives what the call that was resumed last has returned. */
  takeResult(type: Type): Bytes {
    return [globalGet(this.result), FROM_BITS[type as ValueType]];
  }

  giveResult(type: Type): Bytes {
    return type === Type.None ? [] : [TO_BITS[type as ValueType], globalSet(this.result)];
  }

  private header(): Bytes {
    return [globalGet(this.resumeAt), load(Type.I32, 0)];
  }

  private masked(): Bytes {
    return [i32(FrameHeader.Mask), Opcode.I32And];
  }

  private sharedFor(types: Type[]): [save: number, restore: number] {
    const key = types.join();
    if (!this.shared.has(key)) this.shared.set(key, this.addShared(types));
    return this.shared.get(key)!;
  }

  private addShared(types: Type[]): [save: number, restore: number] {
    const { module, saveAt, resumeAt } = this;
    let size = WORD;
    const offsets = types.map((type) => (size += widthOf(type)) - widthOf(type));
    if (size / WORD > FrameHeader.MaxWords) throw new Error("A call has too many live locals.");
    const advance = (at: number): Bytes => [globalGet(at), i32(size), Opcode.I32Add, globalSet(at)];
    const header = [localGet(types.length), i32((size / WORD) << FrameHeader.WordsShift)];
    const save = module.addFunction({ params: [...types, Type.I32], results: [] }, [
      NO_LOCALS,
      [globalGet(saveAt), header, Opcode.I32Or, store(Type.I32, 0)],
      types.map((type, at) => [globalGet(saveAt), localGet(at), store(type, offsets[at])]),
      advance(saveAt),
      Opcode.End,
    ]);
    const restore = module.addFunction({ params: [], results: types }, [
      NO_LOCALS,
      types.map((type, at) => [globalGet(resumeAt), load(type, offsets[at])]),
      advance(resumeAt),
      Opcode.End,
    ]);
    return [save, restore];
  }

  private addResume(): void {
    const { module } = this;
    const resume = module.addFunction({ params: [Type.I32], results: [] }, [
      NO_LOCALS,
      [Opcode.Loop, Type.None],
      [globalGet(this.resumeAt), localGet(0), Opcode.I32LtU, Opcode.If, Type.None],
      [this.header(), this.masked()],
      [Opcode.CallIndirect, unsigned(module.addSignature(NOTHING)), 0],
      [globalGet(this.suspending), Opcode.I32Eqz, Opcode.BrIf, 1],
      [Opcode.End, Opcode.End, Opcode.End],
    ]);
    module.addExport("resume" satisfies keyof SuspendableExports, ExportKind.Function, resume);
  }
}
