import type { IDisposable, languages } from "monaco-editor/editor.js";
import type { Files } from "@/lib/engine/job";
import { randomId } from "../_client/random-id";
import type { Reveal } from "./editor-props";
import type { Monaco } from "./load-monaco";
import type { MonacoProject } from "./monaco-project";

interface MockActionHost {
  isReadOnly(path: string): boolean;
  onGoTo(place: Reveal): void;
}

/** The generator brings a parser, so it is fetched only for a file that has an interface. */
const loadGenerator = (): Promise<typeof import("./mock-edit")> => import("./mock-edit");

/** Offers to write a mock class: above each interface that can have one, and in the context menu within one. */
export function addMockAction(
  monaco: Monaco,
  project: MonacoProject,
  host: MockActionHost,
): IDisposable {
  const { editor, models } = project;
  const command = `interleave.mock.${randomId()}`;
  const changed = new monaco.Emitter<languages.CodeLensProvider>();

  const isInInterface = editor.createContextKey<boolean>("isInInterface", false);

  async function followCursor(): Promise<void> {
    const hasInterface = /\binterface\s/.test(editor.getValue());
    const generator = hasInterface ? await loadGenerator().catch(() => undefined) : undefined;
    const model = editor.getModel();
    if (!generator || !model) return isInInterface.set(false);
    const offset = model.getOffsetAt(editor.getPosition()!);
    const found = generator.listInterfaces(model.getValue());
    isInInterface.set(found.some(({ start, end }) => start <= offset && offset <= end));
  }

  function allFiles(): Files {
    const api = Object.entries(monaco.typescript.typescriptDefaults.getExtraLibs());
    return Object.fromEntries([
      ...[...models].map(([path, model]) => [path, model.getValue()]),
      ...api.map(([path, { content }]) => [path, content]),
    ]);
  }

  async function write(path: string, offset: number): Promise<void> {
    const generator = await loadGenerator().catch(() => undefined);
    const edit = generator?.planMock(allFiles(), path, offset, host.isReadOnly);
    if (!edit?.ok) {
      const reason = edit?.reason ?? "The generator could not be fetched. Check your connection.";
      return project.say(reason);
    }
    const model = models.get(edit.file)!;
    model.pushStackElement();
    model.pushEditOperations(
      [],
      [{ range: model.getFullModelRange(), text: edit.text }],
      () => null,
    );
    model.pushStackElement();
    changed.fire(lenses);
    host.onGoTo({ file: edit.file, line: edit.line, focus: true });
  }

  const lenses: languages.CodeLensProvider = {
    onDidChange: changed.event,
    async provideCodeLenses(model) {
      const path = project.pathOf(model);
      if (!path || !/\binterface\s/.test(model.getValue())) return undefined;
      const generator = await loadGenerator().catch(() => undefined);
      if (!generator || model.isDisposed()) return undefined;
      const files = allFiles();
      const offers = generator.listInterfaces(files[path]).flatMap(({ start }) => {
        const edit = generator.planMock(files, path, start, host.isReadOnly);
        if (!edit.ok) return [];
        const title = `Write ${edit.className}${edit.file === path ? "" : ` in ${edit.file}`}`;
        const range = monaco.Range.fromPositions(model.getPositionAt(start));
        return { range, command: { id: command, title, arguments: [path, start] } };
      });
      return { lenses: offers };
    },
  };

  const parts = [
    changed,
    editor.onDidChangeCursorPosition(followCursor),
    editor.onDidChangeModel(followCursor),
    monaco.editor.registerCommand(command, (_, path: string, offset: number) =>
      write(path, offset),
    ),
    monaco.languages.registerCodeLensProvider("typescript", lenses),
    editor.addAction({
      id: "interleave.mock",
      label: "Write a Mock Class for This Interface",
      precondition: "editorLangId == typescript && isInInterface",
      contextMenuGroupId: "1_modification",
      run: () =>
        write(
          project.pathOf(editor.getModel())!,
          editor.getModel()!.getOffsetAt(editor.getPosition()!),
        ),
    }),
  ];
  return { dispose: () => parts.forEach((part) => part.dispose()) };
}
