import type { Message, TransformOptions } from "esbuild-wasm";
import { RecentlyUsed } from "../../engine/compile/recently-used";
import options from "../../engine/compile/transform-options.json";
import type { Transform } from "../../engine/compile/transpile";
import type { Answer, Pretranspiled } from "../pretranspiled";
import { WARM_UP } from "../warm-up";
import { esbuildVersion, findTransform, isForNative } from "./native-compiler";

/** Several times as many as the built-in courses and the reference have. */
const CACHED_FILES = 4096;

export type Pretranspile = (sources: string[]) => Promise<Pretranspiled>;

/**
 * Strips types with esbuild's executable, which takes no worker from grading. A file that it cannot
 * answer for is left out, and a browser then waits for its own compiler.
 */
export function createPretranspiler(start = findTransform): Pretranspile {
  const cache = new RecentlyUsed<Promise<Answer | undefined>>(CACHED_FILES);
  let transform: Transform | undefined;

  async function answer(source: string): Promise<Answer | undefined> {
    transform ??= start();
    if (!transform || !isForNative(source)) return undefined;
    try {
      const { code, map } = await transform(source, options as TransformOptions);
      return { code, map };
    } catch (failure) {
      const { errors } = failure as { errors?: Message[] };
      return errors?.length ? { errors } : undefined;
    }
  }

  return async (sources) => {
    const all = new Set([...Object.values(WARM_UP.files), ...sources]);
    const files = [...all].map(async (source): Promise<Pretranspiled["files"]> => {
      const known = await (cache.get(source) ?? cache.set(source, answer(source)));
      return known ? [[source, known]] : [];
    });
    return {
      version: esbuildVersion(),
      options: JSON.stringify(options),
      files: (await Promise.all(files)).flat(),
    };
  };
}
