import Link from "next/link";
import type { ReactNode } from "react";
import type { NameHit } from "@/lib/content/reference/find-names";
import { referencePath } from "@/lib/content/reference/paths";
import type { SearchHit } from "@/lib/content/search";
import type { MarkedText } from "@/lib/content/search-excerpt";
import type { SlipHelp } from "@/lib/engine/compile/slips/table";
import { lessonPath } from "../../_client/paths";
import { titleOf } from "../reference/navigation";
import { InlineCode } from "../../_ui/inline-code";
import styles from "./search.module.css";

export function SlipHits({ hits }: { hits: SlipHelp[] }): ReactNode {
  return (
    <section aria-labelledby="slip-hits">
      <h2 id="slip-hits" className="eyebrow">
        How to write it here
      </h2>
      <ul className={styles.slips}>
        {hits.map(({ title, problem, wrong, right, more, module }) => (
          <li key={title}>
            <h3>{title}</h3>
            <p>
              <InlineCode text={`${problem}. ${more ?? ""}`} />{" "}
              {module && <a href={referencePath(module)}>See “{module}” in the reference</a>}
            </p>
            <dl>
              <dt>In place of</dt>
              <dd>
                <code>{wrong}</code>
              </dd>
              <dt>Write</dt>
              <dd>
                <code>{right}</code>
              </dd>
            </dl>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function NameHits({ hits }: { hits: NameHit[] }): ReactNode {
  return (
    <section aria-labelledby="api-hits">
      <h2 id="api-hits" className="eyebrow">
        In the API
      </h2>
      <ul className={styles.names}>
        {hits.map(({ page, entry }) => {
          const href = referencePath(page.id, entry.anchor);
          const [first] = entry.declarations[0].doc;
          return (
            <li key={href}>
              <a href={href}>
                <code>{entry.anchor}</code> <small>{titleOf(page)}</small>{" "}
                <span>{first && "text" in first && <InlineCode text={first.text} />}</span>
              </a>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

export function LessonHits({ hits }: { hits: SearchHit[] }): ReactNode {
  return (
    <section aria-labelledby="lesson-hits">
      <h2 id="lesson-hits" className="eyebrow">
        In the lessons
      </h2>
      <ol className={styles.sections}>
        {hits.map(({ course, lesson, anchor, heading, excerpt, excerptIsCode }) => {
          const href = lessonPath(course.id, lesson.id) + (anchor && `#${encodeURI(anchor)}`);
          const Excerpt = excerptIsCode ? "code" : "p";
          return (
            <li key={href}>
              <h3>
                <Link href={href} prefetch={false}>
                  <Marked text={heading} />
                </Link>
              </h3>
              <small>{anchor ? `${course.title} › ${lesson.title}` : course.title}</small>
              <Excerpt className={styles.excerpt}>
                <Marked text={excerpt} />
              </Excerpt>
            </li>
          );
        })}
      </ol>
    </section>
  );
}

function Marked({ text }: { text: MarkedText }): ReactNode {
  return text.map((piece, at) => (piece.marked ? <mark key={at}>{piece.text}</mark> : piece.text));
}
