import {
  type BundledLanguage,
  bundledLanguages,
  getSingletonHighlighter,
  type ThemeRegistration,
} from "shiki";

/** A run of text and what it is, such as `keyword`. The page chooses the colours. */
export type Token = [text: string, kind?: string];
export type HighlightedLines = Token[][];

const SCOPES: Record<string, string[]> = {
  plain: [
    "keyword.operator",
    "storage.type.function.arrow",
    "meta.template.expression",
    "string.unquoted",
  ],
  keyword: [
    "keyword",
    "storage",
    "constant.language",
    "variable.language",
    "support.type.primitive",
    "keyword.operator.new",
    "keyword.operator.expression",
  ],
  string: ["string"],
  constant: ["constant.numeric"],
  function: [
    "entity.name.function",
    "entity.name.type",
    "entity.name.command",
    "entity.other.inherited-class",
    "support.class",
  ],
  comment: ["comment"],
};

/** A theme whose "colours" are the names of the kinds. */
const theme: ThemeRegistration = {
  name: "kinds",
  fg: "plain",
  bg: "plain",
  tokenColors: Object.entries(SCOPES).map(([foreground, scope]) => ({
    scope,
    settings: { foreground },
  })),
};

/** A language that is not known comes back as plain text. */
export async function highlight(code: string, language: string): Promise<HighlightedLines> {
  if (!Object.hasOwn(bundledLanguages, language)) return code.split("\n").map((line) => [[line]]);
  const lang = language as BundledLanguage;
  const highlighter = await getSingletonHighlighter({ themes: [theme], langs: [lang] });
  const lines = highlighter.codeToTokensBase(code, { lang, theme, tokenizeTimeLimit: 0 });
  return lines.map((tokens) =>
    tokens.map(({ content, color }): Token =>
      color && color !== "plain" ? [content, color] : [content],
    ),
  );
}
