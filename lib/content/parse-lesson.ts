import { createProcessor } from "@mdx-js/mdx";
import type { Root } from "mdast";
import remarkGfm from "remark-gfm";
import { ContentError } from "./content-error";
import { splitFrontMatter } from "./front-matter";

const parser = createProcessor({ remarkPlugins: [remarkGfm] });

/** A lesson as it is written, with the file's own line numbers. */
export function parseLesson(text: string, file: string): Root {
  try {
    return parser.parse(splitFrontMatter(text, file).body) as Root;
  } catch (error) {
    throw explainMdxError(error, file);
  }
}

export function explainMdxError(error: unknown, file: string): ContentError {
  if (error instanceof ContentError) return error;
  const { message, line } = error as Error & { line?: number };
  // For a tag that is never closed, the place is only in the words.
  const quoted = Number(/\((\d+):\d+/.exec(message)?.[1]) || undefined;
  const fix = "Close every tag, and outside code write \\{ and \\< for { and <.";
  return new ContentError(file, `${message}. ${fix}`, line ?? quoted);
}
