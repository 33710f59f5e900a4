// The entry of Monaco's own bundle: the editor and TypeScript, and no other language. The app
// imports only its types; scripts/build/editor.js builds it.
import "monaco-editor/features/register.all.js";
import "monaco-editor/languages/definitions/typescript/register.js";

export { editor, Emitter, languages, MarkerSeverity, Range, Uri } from "monaco-editor/editor.js";
export * as typescript from "monaco-editor/languages/features/typescript/register.js";
