import { run } from "@mdx-js/mdx";
import type { MDXComponents } from "mdx/types";
import type { ComponentProps, ReactNode } from "react";
import * as runtime from "react/jsx-runtime";
import type { HighlightedLines } from "@/lib/content/highlight";
import type { Embed } from "@/lib/content/snippet";
import type { Job } from "@/lib/engine/job";
import type { LessonView } from "@/lib/workshop/study/lesson-view";
import { CodeView } from "../_ui/code-view";
import { Notice } from "../_ui/notice";
import { ExerciseCard } from "./exercise-card";
import prose from "./prose.module.css";
import { Snippet } from "./snippet";
import styles from "./snippet.module.css";

type Tag = "p" | "ul" | "ol" | "li" | "h2" | "h3" | "h4" | "blockquote" | "code" | "hr";

/** Styles go by class and not by descent, so that they stay out of the results within a snippet. */
function styled(Tag: Tag): (props: object) => ReactNode {
  return function Styled(props) {
    return <Tag {...props} className={prose[Tag]} />;
  };
}

const TAGS: Tag[] = ["p", "ul", "ol", "li", "h2", "h3", "h4", "blockquote", "code", "hr"];

const COMPONENTS: MDXComponents = {
  ...Object.fromEntries(TAGS.map((tag) => [tag, styled(tag)])),
  // The page has its heading already.
  h1: styled("h2"),
  table: (props: ComponentProps<"table">) => (
    <div className={prose.table} tabIndex={0}>
      <table {...props} />
    </div>
  ),
  Exercise: ExerciseCard,
  Callout: ({ kind = "note", title, children }: Partial<ComponentProps<typeof Notice>>) => (
    <Notice kind={kind} title={title ?? (kind === "warning" ? "Warning" : "Note")}>
      {children}
    </Notice>
  ),
  CodeBlock: ({ language, lines }: { language: string; lines: string }) => (
    <div className={styles.block} data-language={language}>
      <CodeView lines={JSON.parse(lines) as HighlightedLines} />
    </div>
  ),
  Snippet: ({ job, lines, embed }: { job: string; lines: string; embed?: string }) => (
    <Snippet
      job={JSON.parse(job) as Job}
      lines={JSON.parse(lines) as HighlightedLines}
      embed={embed ? (JSON.parse(embed) as Embed) : undefined}
    />
  ),
};

export async function LessonBody({ lesson }: { lesson: LessonView }): Promise<ReactNode> {
  if ("problem" in lesson.body) return <Broken problem={lesson.body.problem} />;
  const { content, problem } = await evaluate(lesson.body.code, lesson.file);
  return problem ? <Broken problem={problem} /> : <div className={prose.prose}>{content}</div>;
}

async function evaluate(
  code: string,
  file: string,
): Promise<{ content?: ReactNode; problem?: string }> {
  try {
    const { default: render } = await run(code, runtime);
    // Called here and not left to React, so that a bad {expression} throws where we can catch it.
    return { content: render({ components: COMPONENTS }) };
  } catch (error) {
    const fix = "Text in braces runs as code: write \\{ for a brace. A lesson cannot import.";
    return { problem: `${file}: ${(error as Error).message}. ${fix}` };
  }
}

function Broken({ problem }: { problem: string }): ReactNode {
  return (
    <Notice kind="warning" title="This lesson needs mending by its author">
      {problem}
    </Notice>
  );
}
