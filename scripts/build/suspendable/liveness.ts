/**
 * Finds the locals that each point has to save. Saving the others too would keep them out of
 * registers all through the function. It is the usual backward analysis, with a bit for each local.
 */
import { type Block, type Code, type Instruction, isBlock } from "../wasm/code";
import { Opcode } from "../wasm/opcodes";

const bit = (local: number | null | undefined): bigint =>
  typeof local === "number" ? 1n << BigInt(local) : 0n;

export function findLiveLocals({ body, locals }: Code): void {
  /** What is live where a branch to the block lands. */
  const atLabel = new Map<Block, bigint>();
  let changed: boolean;

  function beforeBlock(block: Block, after: bigint): bigint {
    const assumed = block.kind === "loop" ? (atLabel.get(block) ?? 0n) : after;
    atLabel.set(block, assumed);
    let live = block.kind === "if" && block.arms.length === 1 ? after : 0n;
    for (const arm of block.arms) live |= arm.reduceRight(before, after);
    if (block.kind === "loop" && live !== assumed) {
      atLabel.set(block, live);
      changed = true;
    }
    return live | bit(block.condition);
  }

  function before(after: bigint, instruction: Instruction): bigint {
    if (isBlock(instruction)) return beforeBlock(instruction, after);
    switch (instruction.kind) {
      case "branch":
        return instruction.targets.reduce(
          (live, target) => live | atLabel.get(target)!,
          instruction.opcode === Opcode.BrIf ? after : 0n,
        );
      case "local": {
        const local = bit(instruction.index);
        return instruction.opcode === Opcode.LocalGet ? after | local : after & ~local;
      }
      case "point": {
        const saved = after & ~bit(instruction.result);
        instruction.live = [...locals.keys()].filter((local) => saved & bit(local));
        return after;
      }
      default:
        return after;
    }
  }

  do {
    changed = false;
    beforeBlock(body, 0n);
  } while (changed);
}
