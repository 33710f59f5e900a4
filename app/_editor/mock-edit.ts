import { specifierOf } from "@/lib/engine/compile/slips/importable";
import { isTestFile } from "@/lib/engine/file-names";
import type { Files } from "@/lib/engine/job";
import { listInterfaces, type MockClass, writeMockClass } from "@/lib/engine/mock-class";
import { lineOf, withAppended, withImport } from "./source-edits";

export { listInterfaces };

export type MockEdit =
  | { ok: true; className: string; file: string; text: string; line: number }
  | { ok: false; reason: string };

const EXPORTED_TYPE = /^export\s+(?:abstract\s+)?(?:interface|type|class|enum)\s+([\w$]+)/gm;

/**
 * The file's new text, with a mock of the interface at `offset`. It goes below the interface, or
 * where that file is read-only, at the end of a test file. `files` may hold the API's `.d.ts` too.
 */
export function planMock(
  files: Files,
  path: string,
  offset: number,
  isReadOnly: (path: string) => boolean,
): MockEdit {
  const mock = writeMockClass(files, path, offset);
  if (!mock.ok) return mock;
  const { className } = mock;
  const done = (file: string, text: string): MockEdit => ({
    ok: true,
    className,
    file,
    text,
    line: lineOf(text, mock.text) ?? 1,
  });
  if (!isReadOnly(path)) {
    const [above, below] = [files[path].slice(0, mock.insertAt), files[path].slice(mock.insertAt)];
    return done(path, `${mock.importText}${above}\n\n${mock.text}${below.replace(/^\n/, "")}`);
  }

  const tests = Object.keys(files).filter((each) => isTestFile(each) && !isReadOnly(each));
  const target = tests.find((each) => each === path.replace(/\.ts$/, ".test.ts")) ?? tests[0];
  if (!target) return { ok: false, reason: "There is no test file here that you can change." };
  if (!mock.text.startsWith("export "))
    return { ok: false, reason: "This interface is not exported, so a test cannot name it." };
  if ([...files[target].matchAll(/\bclass\s+([\w$]+)/g)].some(([, name]) => name === className)) {
    return {
      ok: false,
      reason: `${target} has a ${className} already: delete it to write it again.`,
    };
  }
  return done(target, inAnotherFile(mock, files, path, target));
}

function inAnotherFile(mock: MockClass, files: Files, path: string, target: string): string {
  const words = new Set(mock.text.match(/[\w$]+/g));
  let text = files[target];
  for (const [, name] of files[path].matchAll(EXPORTED_TYPE)) {
    if (words.has(name)) text = withImport(text, name, specifierOf(target, path), "type");
  }
  // An alias is there because the interface's file has a Controller of its own.
  text = mock.importText.includes(" as ")
    ? mock.importText + text
    : withImport(text, "Controller", "go/mock");
  return withAppended(text, mock.text);
}
