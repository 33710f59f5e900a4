import { Fragment, type ReactNode } from "react";
import type { DocBlock, ReferenceEntry } from "@/lib/content/reference/pages";
import { CodeView } from "../../_ui/code-view";
import { InlineCode } from "../../_ui/inline-code";
import { Example } from "./example";
import styles from "./reference.module.css";
import { Signature } from "./signature";

/** An export, with its members. */
export function Entry({ entry }: { entry: ReferenceEntry }): ReactNode {
  const { anchor, name, kind, internal, declarations, members } = entry;
  return (
    <section id={anchor} className={styles.entry}>
      <header>
        <h2>
          <a href={`#${anchor}`}>{name}</a>
        </h2>
        <span className="eyebrow">{internal ? `${kind}, not for import` : kind}</span>
      </header>
      {declarations.map(({ signature, doc }, index) => (
        <Fragment key={index}>
          <div className={styles.declaration}>
            <Signature lines={signature} />
          </div>
          <Doc blocks={doc} />
        </Fragment>
      ))}
      {members.length > 0 && (
        <ul aria-label={`Members of ${name}`} className={styles.members}>
          {members.map((member) => (
            <Member key={member.anchor} member={member} />
          ))}
        </ul>
      )}
    </section>
  );
}

function Member({ member }: { member: ReferenceEntry }): ReactNode {
  const { anchor, from, declarations } = member;
  return (
    <li id={anchor}>
      <p className={styles.origin}>
        {from && (
          <span>
            from <a href={`#${from}`}>{from}</a>
          </span>
        )}
        <a href={`#${anchor}`} className={styles.permalink} aria-label={`Link to ${anchor}`}>
          #<span>{anchor}</span>
        </a>
      </p>
      {declarations.map(({ signature, doc }, index) => (
        <Fragment key={index}>
          <Signature lines={signature} />
          <Doc blocks={doc} />
        </Fragment>
      ))}
    </li>
  );
}

function Doc({ blocks }: { blocks: DocBlock[] }): ReactNode {
  return blocks.map((block, index) =>
    "text" in block ? (
      <p key={index} className={styles.doc}>
        <InlineCode text={block.text} />
      </p>
    ) : (
      <Example key={index} program={block.program}>
        <CodeView lines={block.example} />
      </Example>
    ),
  );
}
