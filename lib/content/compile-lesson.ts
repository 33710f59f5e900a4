import { compile } from "@mdx-js/mdx";
import rehypeSlug from "rehype-slug";
import remarkGfm from "remark-gfm";
import { ContentError } from "./content-error";
import { splitFrontMatter } from "./front-matter";
import { type LessonContext, remarkLesson } from "./remark-lesson";

export interface CompiledLesson {
  /** A function body for MDX's `run`. */
  code: string;
  /** The ids of its exercises, in the order of the text. */
  exercises: string[];
}

export async function compileLesson(
  text: string,
  file: string,
  available: string[],
): Promise<CompiledLesson> {
  const context: LessonContext = { file, available, placed: [] };
  try {
    const compiled = await compile(splitFrontMatter(text, file).body, {
      outputFormat: "function-body",
      remarkPlugins: [remarkGfm, [remarkLesson, context]],
      rehypePlugins: [rehypeSlug],
    });
    return { code: String(compiled), exercises: context.placed };
  } catch (error) {
    if (error instanceof ContentError) throw error;
    const { message, line } = error as Error & { line?: number };
    const fix = "Close every tag, and outside code write \\{ and \\< for { and <.";
    throw new ContentError(file, `${message}. ${fix}`, line);
  }
}
