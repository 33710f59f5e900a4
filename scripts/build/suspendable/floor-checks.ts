/** Has the functions that recurse suspend before the host's stack can overflow. */
import { RuntimeField, Suspension } from "../../../lib/engine/sandbox/suspendable";
import { flatten } from "../wasm/binary";
import {
  type Block,
  type Call,
  type Code,
  type Instruction,
  instructionsIn,
  isBlock,
} from "../wasm/code";
import { INTERPRETER } from "../quickjs/layout";
import type { Frames } from "./frames";
import { globalGet, globalSet, i32, load, Opcode, Type } from "../wasm/opcodes";

const STACK_POINTER = 0;
const READS_STACK_LIMIT = flatten(load(Type.I32, RuntimeField.StackLimit)).join();

/** `host` is the import that can suspend. */
export function addFloorChecks(codes: Map<number, Code>, frames: Frames, host: number): void {
  for (const [index, { body }] of codes) {
    if (index !== INTERPRETER) {
      if (!recursesDeeply(index, body)) continue;
      padCalls(index, body, frames);
    }
    body.arms[0].unshift(floorCheck(frames, host));
  }
}

/** QuickJS checks its stack wherever a program decides how deep it recurses. */
function recursesDeeply(index: number, body: Block): boolean {
  const all = instructionsIn(body);
  return (
    all.some((each) => each.kind === "call" && each.callee === index) &&
    all.some((each) => each.kind === "other" && flatten(each.bytes).join() === READS_STACK_LIMIT)
  );
}

function padCalls(callee: number, block: Block, frames: Frames): void {
  const move = (opcode: Opcode): Instruction => ({
    kind: "other",
    bytes: [
      globalGet(STACK_POINTER),
      globalGet(frames.recursionPadding),
      opcode,
      globalSet(STACK_POINTER),
    ],
  });
  block.arms = block.arms.map((arm) =>
    arm.flatMap((each) => {
      if (isBlock(each)) padCalls(callee, each, frames);
      const isPadded = each.kind === "call" && each.callee === callee;
      return isPadded ? [move(Opcode.I32Sub), each, move(Opcode.I32Add)] : each;
    }),
  );
}

/** It passes for a call of the host, so that a point follows it. */
function floorCheck({ stackFloor, suspending }: Frames, host: number): Call {
  const bytes = [
    [globalGet(STACK_POINTER), globalGet(stackFloor), Opcode.I32LtU],
    [Opcode.If, Type.None, i32(Suspension.Deep), globalSet(suspending), Opcode.End],
  ];
  return { kind: "call", callee: host, bytes, under: [], operands: [], result: Type.None };
}
