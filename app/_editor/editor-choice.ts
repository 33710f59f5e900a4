import { readLocal, writeLocal } from "../_client/storage";
import { Store } from "../_client/store";
import type { highlightTypeScript } from "../_ui/highlight-typescript";
import { loadMonaco, type Monaco } from "./load-monaco";
import type { MonacoEditor } from "./monaco-editor";

const PLAIN_KEY = "plain-editor";

interface EditorState {
  /** The student has chosen the text area, or Monaco could not be loaded. */
  plain: boolean;
  monaco?: Monaco;
  /** It comes with Monaco, and so is no part of the page's own script. */
  Editor?: typeof MonacoEditor;
}

/** Which editor the page's workbenches and snippets use. */
export const editorChoice = new Store<EditorState>({ plain: false });

/** The plain editor's colours, which are fetched once it is there to stay. */
export const highlighter = new Store<{ highlight?: typeof highlightTypeScript }>({});

/** Loads Monaco, unless it is not wanted. It is hard to use on a phone, so there it must be chosen. */
export function startEditor(): void {
  apply(
    readLocal<boolean>(PLAIN_KEY) ?? matchMedia("(pointer: coarse), (max-width: 600px)").matches,
  );
}

export function chooseEditor(plain: boolean): void {
  writeLocal(PLAIN_KEY, plain);
  apply(plain);
}

function apply(plain: boolean): void {
  editorChoice.set({ plain });
  if (plain) {
    import("../_ui/highlight-typescript").then(
      ({ highlightTypeScript }) => highlighter.set({ highlight: highlightTypeScript }),
      // It works without them.
      () => {},
    );
    return;
  }
  loadMonaco()
    .then(async (monaco) => {
      const { MonacoEditor: Editor } = await import("./monaco-editor");
      editorChoice.set({ monaco, Editor });
    })
    .catch(() => apply(true));
}
