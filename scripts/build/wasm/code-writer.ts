/** Writes a function's code back as bytes. */
import { type Bytes, unsigned, vector } from "./binary";
import { type Block, type Code, type Instruction, isBlock } from "./code";
import { localGet, Opcode, type Type } from "./opcodes";

const OPENERS = { block: Opcode.Block, loop: Opcode.Loop, if: Opcode.If };

export class CodeWriter {
  /** The blocks around the code that is being written. */
  protected readonly labels: object[] = [];

  constructor(protected readonly code: Code) {}

  write(): Bytes {
    const { locals, signature, body } = this.code;
    this.labels.push(body);
    return [declare(locals.slice(signature.params.length)), this.arm(body.arms[0]), Opcode.End];
  }

  protected arm(arm: Instruction[]): Bytes {
    return arm.map((instruction) => this.instruction(instruction));
  }

  protected instruction(instruction: Instruction): Bytes {
    if (isBlock(instruction)) return this.block(instruction, (arm) => this.arm(arm));
    switch (instruction.kind) {
      case "branch":
        return this.branch(instruction.opcode, instruction.targets);
      case "local":
        return [instruction.opcode, unsigned(instruction.index)];
      case "point":
        return [];
      default:
        return instruction.bytes;
    }
  }

  protected block(block: Block, write: (arm: Instruction[]) => Bytes): Bytes {
    this.labels.push(block);
    const [first, second] = block.arms.map((arm) => write(arm));
    this.labels.pop();
    const condition = block.condition === undefined ? [] : localGet(block.condition);
    const otherwise = second ? [Opcode.Else, second] : [];
    return [condition, OPENERS[block.kind], block.result, first, otherwise, Opcode.End];
  }

  protected branch(opcode: Opcode, targets: object[]): Bytes {
    const { labels } = this;
    const depths = targets.map((target) =>
      unsigned(labels.length - 1 - labels.lastIndexOf(target)),
    );
    return [opcode, opcode === Opcode.BrTable ? unsigned(depths.length - 1) : [], depths];
  }
}

export function declare(locals: Type[]): Bytes {
  const runs: [count: number, type: Type][] = [];
  for (const type of locals) {
    if (runs.at(-1)?.[1] === type) runs.at(-1)![0]++;
    else runs.push([1, type]);
  }
  return vector(runs.map(([count, type]) => [unsigned(count), type]));
}
