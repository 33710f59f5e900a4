import { compile } from "@mdx-js/mdx";
import rehypeSlug from "rehype-slug";
import remarkGfm from "remark-gfm";
import { splitFrontMatter } from "./front-matter";
import { explainMdxError } from "./parse-lesson";
import type { Quiz } from "./quiz";
import { type ContentsEntry, rehypeContents } from "./rehype-contents";
import { type LessonContext, remarkLesson } from "./remark-lesson";

export interface CompiledLesson {
  /** A function body for MDX's `run`. It holds no quiz's answers. */
  code: string;
  /** The ids of its exercises, in the order of the text. */
  exercises: string[];
  contents: ContentsEntry[];
  quizzes: Quiz[];
  /** The only files of its folder that are served. */
  images: string[];
}

export async function compileLesson(
  text: string,
  file: string,
  available: string[],
): Promise<CompiledLesson> {
  const context: LessonContext = { file, available, placed: [], quizzes: [], images: [] };
  const contents: ContentsEntry[] = [];
  try {
    const compiled = await compile(splitFrontMatter(text, file).body, {
      outputFormat: "function-body",
      remarkPlugins: [remarkGfm, [remarkLesson, context]],
      rehypePlugins: [rehypeSlug, [rehypeContents, contents]],
    });
    const { placed, quizzes, images } = context;
    return { code: String(compiled), exercises: placed, contents, quizzes, images };
  } catch (error) {
    throw explainMdxError(error, file);
  }
}
