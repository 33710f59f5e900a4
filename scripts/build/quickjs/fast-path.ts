/**
 * Puts a small interpreter in front of QuickJS's own, for the common case of its common instructions.
 *
 * The package is built for size and with its debugging checks on, so even dropping a value is two
 * calls, and its one huge function keeps its state in memory. This one makes no call, so it runs
 * in registers, and the browser optimises it in milliseconds. It runs instructions until one needs
 * more, such as a call, an allocation or a float, and leaves that one to QuickJS.
 *
 * Invariant: an instruction is either left untouched, or changes the heap exactly as QuickJS would.
 */
import { createHash } from "node:crypto";
import { fill, label, load8, raw, switchOn, variable, add } from "../wasm/assembler";
import { type Code, instructionsIn, isBlock, readCode } from "../wasm/code";
import { CodeWriter } from "../wasm/code-writer";
import { WasmModule } from "../wasm/module";
import { call, globalGet, globalSet, localGet, Type } from "../wasm/opcodes";
import { INTERPRETER, InterpreterLocal, SHA256 } from "./layout";
import { dispatch, exit, PASSED, pc, sp, variableTypes } from "./machine";
import { OPERATOR_HANDLERS } from "./operators";
import { PROPERTY_HANDLERS } from "./properties";
import { VARIABLE_HANDLERS } from "./variables";

/** Only the interpreter's dispatch has this many. */
const DISPATCH_TARGETS = 200;

export function addFastPath(wasm: Uint8Array): Uint8Array<ArrayBuffer> {
  if (createHash("sha256").update(wasm).digest("hex") !== SHA256) {
    throw new Error(
      "quickjs.wasm is not the pinned one. Check scripts/build/quickjs/layout.ts against it.",
    );
  }
  const module = new WasmModule(wasm);
  const spAtExit = module.addGlobal(Type.I32);
  const code = fastPath(spAtExit);
  const added = module.addFunction(code.signature, new CodeWriter(code).write());

  const interpreter = readCode(module, INTERPRETER);
  const dispatcher = instructionsIn(interpreter.body)
    .filter(isBlock)
    .find(({ arms: [arm] }) =>
      arm.some((each) => each.kind === "branch" && each.targets.length > DISPATCH_TARGETS),
    )!;
  const theirPc = variable(InterpreterLocal.Pc);
  fill(dispatcher, [
    theirPc.set([PASSED.map(localGet), call(added)]),
    variable(InterpreterLocal.Sp).set([globalGet(spAtExit)]),
    variable(InterpreterLocal.AfterOpcode).set(add(theirPc, 1)),
    dispatcher.arms[0],
  ]);
  module.bodies[INTERPRETER] = new CodeWriter(interpreter).write();
  return module.write();
}

/** It gives the address of the first instruction that it has not run. */
function fastPath(spAtExit: number): Code {
  const handlers = new Map([...VARIABLE_HANDLERS, ...OPERATOR_HANDLERS, ...PROPERTY_HANDLERS]);
  const loop = fill(exit, fill(dispatch, switchOn(load8(pc), handlers, exit)));
  return {
    signature: { params: variableTypes.slice(0, PASSED.length), results: [Type.I32] },
    locals: variableTypes,
    body: fill(label(), [loop, raw(sp, globalSet(spAtExit), pc)]),
  };
}
