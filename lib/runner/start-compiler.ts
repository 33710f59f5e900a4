import { type Compile, createCompiler } from "../engine/compile/compiler";

export type Esbuild = Pick<typeof import("esbuild-wasm"), "initialize" | "stop" | "transform">;

/** Starts esbuild on the calling thread, and again whenever a source has overflowed its stack. */
export async function startCompiler(
  esbuild: Esbuild,
  wasmModule: WebAssembly.Module,
): Promise<Compile> {
  const start = (): Promise<void> => esbuild.initialize({ wasmModule, worker: false });
  await start();
  return createCompiler(async (source, options) => {
    try {
      return await esbuild.transform(source, options);
    } catch (failure) {
      if ((failure as { errors?: unknown[] }).errors?.length) throw failure;
      await esbuild.stop();
      await start();
      throw failure;
    }
  });
}
