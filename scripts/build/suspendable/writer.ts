/** Writes a function that has points twice: as it is called, and as a copy that resumes it. */
import type { Bytes } from "../wasm/binary";
import {
  type Block,
  type Code,
  type Instruction,
  instructionsIn,
  isBlock,
  type Point,
} from "../wasm/code";
import { CodeWriter, declare } from "../wasm/code-writer";
import type { Frames } from "./frames";
import { globalGet, i32, localGet, localSet, Opcode, Type, zero } from "../wasm/opcodes";

/** The copy that is called. It is the original code, with a test at each point. */
export class Writer extends CodeWriter {
  /** Numbered from 1. */
  protected readonly numbers = new Map<Point, number>();

  constructor(
    code: Code,
    protected readonly frames: Frames,
    private readonly slot: number,
  ) {
    super(code);
    for (const point of pointsIn(code.body)) this.numbers.set(point, this.numbers.size + 1);
  }

  protected override instruction(instruction: Instruction): Bytes {
    return instruction.kind === "point"
      ? this.suspension(instruction)
      : super.instruction(instruction);
  }

  /** In order of type, so that more frames have the same layout. */
  protected saved({ live }: Point): [locals: number[], types: Type[]] {
    const { locals } = this.code;
    const sorted = live.toSorted((a, b) => locals[a] - locals[b]);
    return [sorted, sorted.map((local) => locals[local])];
  }

  /** What is returned from a suspended call, which nobody looks at. */
  protected placeholder(): Bytes {
    return this.code.signature.results.map(zero);
  }

  private suspension(point: Point): Bytes {
    const [locals, types] = this.saved(point);
    return [
      [globalGet(this.frames.suspending), Opcode.If, Type.None],
      [locals.map(localGet), this.frames.save(types, this.slot, this.numbers.get(point)!)],
      [this.placeholder(), Opcode.Return, Opcode.End],
    ];
  }
}

/** Where to branch, for each of some points. */
type Routes = { label: object; points: Point[] }[];

/**
 * The copy that resumes. Code cannot jump into a block, so it goes in a level at a time: each arm
 * starts with a table of branches to those of its instructions that are, or that have, a point.
 * The local `wanted` holds the point's number until it is reached, and then zero.
 */
export class ResumeWriter extends Writer {
  private readonly wanted = this.code.locals.length;

  override write(): Bytes {
    const { locals, body } = this.code;
    return [
      declare([...locals, Type.I32]),
      [this.frames.point(), localSet(this.wanted)],
      this.block(body, (arm) => this.enterable(arm, [])),
      [this.frames.giveResult(body.result), Opcode.End],
    ];
  }

  protected override placeholder(): Bytes {
    return [];
  }

  /** `outer` are the routes of the arms that this one stands first in. */
  private enterable(arm: Instruction[], outer: Routes): Bytes {
    // A switch is hundreds of blocks that start together, so they share the innermost one's table.
    const leading = arm[0]?.kind === "block" && pointsIn(arm[0]).length > 0 ? arm[0] : null;
    const entries = new Map<Instruction, { label: object; past: object; points: Point[] }>();
    for (const instruction of arm) {
      const points = instruction === leading ? [] : pointsIn(instruction);
      if (points.length > 0) entries.set(instruction, { label: {}, past: {}, points });
    }
    const opened = [...entries.values()].flatMap(({ label, past }) => [label, past]).reverse();
    this.labels.push(...opened);
    const routes = [...outer, ...entries.values()];

    const code: Bytes[] = [opened.map(() => [Opcode.Block, Type.None])];
    if (!leading) code.push(this.table(routes));
    for (const instruction of arm) {
      const entry = entries.get(instruction);
      if (instruction === leading)
        code.push(this.block(leading, (it) => this.enterable(it, routes)));
      else if (entry) code.push(this.entry(instruction as Block | Point, entry.past));
      else code.push(this.instruction(instruction));
    }
    return code;
  }

  private table(routes: Routes): Bytes {
    const byNumber: object[] = [];
    for (const { label, points } of routes) {
      for (const point of points) byNumber[this.numbers.get(point)!] = label;
    }
    const lowest = byNumber.findIndex(Boolean);
    if (lowest < 0) return [];
    this.labels.push({});
    const branch = this.branch(Opcode.BrTable, byNumber.slice(lowest));
    this.labels.pop();
    const index = [localGet(this.wanted), i32(lowest), Opcode.I32Sub];
    return [localGet(this.wanted), Opcode.If, Type.None, index, branch, Opcode.End];
  }

  /** Ends the two blocks that were opened for it. Only a branch from the table lands between them. */
  private entry(instruction: Block | Point, past: object): Bytes {
    const isPoint = instruction.kind === "point";
    const before = [isPoint ? this.instruction(instruction) : [], this.branch(Opcode.Br, [past])];
    this.labels.length -= 2;
    const arrival = isPoint ? this.restoration(instruction) : this.steering(instruction);
    const after = isPoint ? [] : this.block(instruction, (arm) => this.enterable(arm, []));
    return [before, Opcode.End, arrival, Opcode.End, after];
  }

  private restoration(point: Point): Bytes {
    const { frames, code } = this;
    const { result } = point;
    const [locals, types] = this.saved(point);
    return [
      [frames.restore(types), locals.toReversed().map(localSet)],
      result === null ? [] : [frames.takeResult(code.locals[result]), localSet(result)],
      [i32(0), localSet(this.wanted)],
    ];
  }

  /** Has an `if` take the arm that the wanted point is in. */
  private steering({ condition, arms }: Block): Bytes {
    if (condition === undefined) return [];
    const lastOfFirstArm = arms[0].flatMap(pointsIn).at(-1);
    const highest = lastOfFirstArm ? this.numbers.get(lastOfFirstArm)! : 0;
    return [localGet(this.wanted), i32(highest), Opcode.I32LeU, localSet(condition)];
  }
}

function pointsIn(instruction: Instruction): Point[] {
  const all = isBlock(instruction) ? instructionsIn(instruction) : [instruction];
  return all.filter((each) => each.kind === "point");
}
