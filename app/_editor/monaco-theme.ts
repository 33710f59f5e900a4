import { isDark } from "../_ui/theme";
import type * as Bundle from "./monaco-bundle";

/** For each of the page's colours, the parts of Monaco that take it. Most others follow from these. */
const COLOURS = {
  surface: `editor.background editorWidget.background editorHoverWidget.background menu.background
    editorSuggestWidget.background editorActionList.background quickInput.background
    input.background dropdown.background peekViewResult.background`,
  sunken: `editorHoverWidget.statusBarBackground peekViewTitle.background peekViewEditor.background
    peekViewEditorGutter.background textCodeBlock.background keybindingLabel.background
    editorMarkerNavigation.background`,
  hover: `list.hoverBackground list.inactiveSelectionBackground toolbar.hoverBackground
    badge.background textPreformat.background`,
  line: `editorIndentGuide.background1 editor.lineHighlightBorder menu.separatorBackground
    pickerGroup.border`,
  "line-strong": `editorIndentGuide.activeBackground1 editorWidget.border editorHoverWidget.border
    editorSuggestWidget.border menu.border widget.border input.border dropdown.border
    keybindingLabel.border keybindingLabel.bottomBorder`,
  text: `foreground editor.foreground editorLineNumber.activeForeground editorWidget.foreground
    editorBracketHighlight.foreground1 editorBracketHighlight.foreground2
    editorBracketHighlight.foreground3 menu.foreground menu.selectionForeground input.foreground
    list.hoverForeground list.activeSelectionForeground list.activeSelectionIconForeground
    quickInputList.focusForeground editorSuggestWidget.selectedForeground badge.foreground
    keybindingLabel.foreground textPreformat.foreground peekViewTitleLabel.foreground
    peekViewResult.fileForeground peekViewResult.lineForeground peekViewResult.selectionForeground
    inputOption.activeForeground`,
  muted: `descriptionForeground icon.foreground input.placeholderForeground
    peekViewTitleDescription.foreground`,
  "code-comment": "editorLineNumber.foreground",
  accent: `editorCodeLens.foreground focusBorder textLink.foreground textLink.activeForeground
    list.highlightForeground list.focusHighlightForeground editorSuggestWidget.highlightForeground
    editorSuggestWidget.focusHighlightForeground editorHoverWidget.highlightForeground
    pickerGroup.foreground peekView.border inputOption.activeBorder inputValidation.infoBorder
    editorLightBulbAutoFix.foreground progressBar.background`,
  "accent-soft": `list.activeSelectionBackground menu.selectionBackground
    quickInputList.focusBackground editorSuggestWidget.selectedBackground
    editorActionList.focusBackground peekViewResult.selectionBackground
    inputOption.activeBackground inputValidation.infoBackground`,
  warn: "editorLightBulb.foreground",
  "warn-soft": "peekViewResult.matchHighlightBackground peekViewEditor.matchHighlightBackground",
  bad: "editorError.foreground errorForeground inputValidation.errorBorder",
  "bad-soft": "inputValidation.errorBackground",
};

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
    colors: Object.fromEntries(
      Object.entries(COLOURS).flatMap(([variable, names]) => {
        const colour = resolve(variable);
        return names.split(/\s+/).map((name) => [name, colour]);
      }),
    ),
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
