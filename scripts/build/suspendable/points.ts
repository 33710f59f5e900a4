/**
 * Puts a `Point` after each call that can suspend. Code can neither save the operand stack nor
 * jump to where it is not empty, so what is on it there moves into locals.
 */
import { type Block, type Call, type Code, type Instruction, isBlock } from "../wasm/code";
import { Opcode, Type } from "../wasm/opcodes";

const get = (index: number): Instruction => ({ kind: "local", opcode: Opcode.LocalGet, index });
const set = (index: number): Instruction => ({ kind: "local", opcode: Opcode.LocalSet, index });

/** Afterwards the stack is empty at each point, and before each block that has one. */
export function addPoints(code: Code, suspends: (call: Call) => boolean): void {
  const temporaries = new Map<string, number>();

  /** Locals for values that would be on the stack from `height` up. */
  function localsFor(types: Type[], height: number): number[] {
    return types.map((type, at) => {
      const key = `${type} ${height + at}`;
      if (!temporaries.has(key)) temporaries.set(key, code.locals.push(type) - 1);
      return temporaries.get(key)!;
    });
  }

  /** Gives whether the block has a point. */
  function visit(block: Block, height: number): boolean {
    let hasPoint = false;
    block.arms = block.arms.map((arm) =>
      arm.flatMap((instruction) => {
        const needsEmptyStack = isBlock(instruction)
          ? visit(instruction, height + instruction.under.length)
          : instruction.kind === "call" && suspends(instruction);
        hasPoint ||= needsEmptyStack;
        return needsEmptyStack ? onEmptyStack(instruction as Block | Call, height) : instruction;
      }),
    );
    return hasPoint;
  }

  function onEmptyStack(instruction: Block | Call, height: number): Instruction[] {
    const { kind } = instruction;
    const under = localsFor(instruction.under, height);
    const above = height + under.length;
    const moved = under.length > 0 || kind === "if" ? localsFor(instruction.operands, above) : [];
    const keepsResult = instruction.result !== Type.None && (under.length > 0 || kind === "call");
    const result = keepsResult ? localsFor([instruction.result], above) : [];
    if (instruction.kind === "if") [instruction.condition] = moved;
    return [
      ...[...under, ...moved].reverse().map(set),
      ...(kind === "call" ? moved.map(get) : []),
      instruction,
      ...result.map(set),
      ...(kind === "call" ? [{ kind: "point" as const, result: result[0] ?? null, live: [] }] : []),
      ...[...under, ...result].map(get),
    ];
  }

  visit(code.body, 0);
}
