import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CompileFlags, QuickJS } from "quickjs-wasi";
import { ROOT } from "../setup/root.js";

/** Compiles the runtime's bundle as a sandbox would, so that none has to parse it. */
export async function writeRuntimeBytecode() {
  const wasm = readFileSync(join(ROOT, "node_modules", "quickjs-wasi", "quickjs.wasm"));
  const vm = await QuickJS.create({ wasm: await WebAssembly.compile(wasm) });
  const source = readFileSync(join(ROOT, "dist", "runtime.js"), "utf8");
  const flags = CompileFlags.STRIP_SOURCE | CompileFlags.STRIP_DEBUG;
  writeFileSync(join(ROOT, "dist", "runtime.bin"), vm.compile(source, "program", 0, flags));
}
