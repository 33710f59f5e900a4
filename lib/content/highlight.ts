import { type BundledLanguage, bundledLanguages, createCssVariablesTheme } from "shiki";
import { getSingletonHighlighter } from "shiki";

/** A run of text and what it is, such as `keyword`. The page chooses the colours. */
export type Token = [text: string, kind?: string];
export type HighlightedLines = Token[][];

const theme = createCssVariablesTheme({ name: "kinds", variablePrefix: "--" });

/** A language that is not known comes back as plain text. */
export async function highlight(code: string, language: string): Promise<HighlightedLines> {
  if (!Object.hasOwn(bundledLanguages, language)) return code.split("\n").map((line) => [[line]]);
  const lang = language as BundledLanguage;
  const highlighter = await getSingletonHighlighter({ themes: [theme], langs: [lang] });
  const lines = highlighter.codeToTokensBase(code, { lang, theme, tokenizeTimeLimit: 0 });
  return lines.map((tokens) =>
    tokens.map(({ content, color }): Token => {
      const kind = /--token-([a-z]+)/.exec(color ?? "")?.[1];
      return kind ? [content, kind] : [content];
    }),
  );
}
