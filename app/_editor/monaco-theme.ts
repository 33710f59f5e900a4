import { isDark } from "../_ui/theme";
import type * as Bundle from "./monaco-bundle";

/** Gives Monaco the page's colours, as the current theme resolves them. */
export function applyTheme({ editor }: typeof Bundle): void {
  const token = (name: string, variable: string): { token: string; foreground: string } => ({
    token: name,
    foreground: resolve(variable),
  });
  editor.defineTheme("interleave", {
    base: isDark() ? "vs-dark" : "vs",
    inherit: true,
    rules: [
      token("", "text"),
      token("delimiter", "text"),
      token("keyword", "code-keyword"),
      token("string", "code-string"),
      token("regexp", "code-string"),
      token("number", "code-constant"),
      token("type", "code-function"),
      token("comment", "code-comment"),
    ],
    colors: {
      "editor.background": resolve("surface"),
      "editor.foreground": resolve("text"),
      "editorLineNumber.foreground": resolve("code-comment"),
      "editorLineNumber.activeForeground": resolve("text"),
      "editorIndentGuide.background1": resolve("line"),
      "editorIndentGuide.activeBackground1": resolve("line-strong"),
      "editor.lineHighlightBorder": resolve("line"),
      "editorWidget.background": resolve("page"),
      "editorWidget.border": resolve("line-strong"),
      "editorCodeLens.foreground": resolve("accent"),
      "editorError.foreground": resolve("bad"),
      ...Object.fromEntries(
        [1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, resolve("text")]),
      ),
    },
  });
  editor.setTheme("interleave");
}

/** Monaco takes only hexadecimal colours, and `light-dark()` is resolved only where it is used. */
function resolve(variable: string): string {
  const probe = document.body.appendChild(document.createElement("i"));
  probe.style.color = `var(--${variable})`;
  const channels = getComputedStyle(probe).color.match(/\d+/g)!.slice(0, 3);
  probe.remove();
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
}
