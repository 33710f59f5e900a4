import { readLocal, writeLocal } from "../_client/storage";
import { Store } from "../_client/store";
import { loadMonaco, type Monaco } from "./load-monaco";

const PLAIN_KEY = "plain-editor";

interface EditorState {
  /** The student has chosen the text area, or Monaco could not be loaded. */
  plain: boolean;
  monaco?: Monaco;
}

/** Which editor the page's workbenches and snippets use. */
export const editorChoice = new Store<EditorState>({ plain: false });

/** Loads Monaco, unless it is not wanted. It is hard to use by touch, so there it must be chosen. */
export function startEditor(): void {
  apply(readLocal<boolean>(PLAIN_KEY) ?? matchMedia("(pointer: coarse)").matches);
}

export function chooseEditor(plain: boolean): void {
  writeLocal(PLAIN_KEY, plain);
  apply(plain);
}

function apply(plain: boolean): void {
  editorChoice.set({ plain });
  if (plain) return;
  loadMonaco().then(
    (monaco) => editorChoice.set({ monaco }),
    () => editorChoice.set({ plain: true }),
  );
}
