import type { Files } from "@/lib/engine/job";
import { TYPE_OPTIONS } from "@/lib/engine/type-options";
import { onThemeChange } from "../_ui/theme";
import type * as Bundle from "./monaco-bundle";
import { applyTheme } from "./monaco-theme";

/** Teaches Monaco the students' API, from its `declarations`, and the page's colours. */
export function setUpMonaco(monaco: typeof Bundle, declarations: Files): void {
  const { typescriptDefaults } = monaco.typescript;
  typescriptDefaults.setCompilerOptions({ ...TYPE_OPTIONS, allowNonTsExtensions: true });
  // `checkTypes` does this in its place.
  typescriptDefaults.setDiagnosticsOptions({
    noSemanticValidation: true,
    noSyntaxValidation: true,
    noSuggestionDiagnostics: true,
  });
  // Prettier formats in its place.
  typescriptDefaults.setModeConfiguration({
    ...typescriptDefaults.modeConfiguration,
    documentRangeFormattingEdits: false,
  });
  typescriptDefaults.setEagerModelSync(true);
  typescriptDefaults.setExtraLibs(
    Object.entries(declarations).map(([name, content]) => ({
      filePath: `file:///api/${name}`,
      content,
    })),
  );
  applyTheme(monaco);
  onThemeChange(() => applyTheme(monaco));
}
