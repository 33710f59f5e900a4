import type { Metadata } from "next";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import pages from "@/.build/reference.json";
import { Entry } from "@/app/_site/reference/entry";
import { ModuleList, PageIndex, titleOf } from "@/app/_site/reference/navigation";
import styles from "@/app/_site/reference/reference.module.css";
import { InlineCode } from "@/app/_ui/inline-code";
import type { ReferencePage } from "@/lib/content/reference/pages";

interface PageProps {
  params: Promise<{ module: string }>;
}

async function findPage({ params }: PageProps): Promise<ReferencePage> {
  const wanted = (await params).module;
  return pages.find(({ id }) => id === wanted) ?? notFound();
}

export async function generateMetadata(props: PageProps): Promise<Metadata> {
  const page = await findPage(props);
  return { title: `${titleOf(page)} · API reference`, description: page.summary };
}

export default async function ModulePage(props: PageProps): Promise<ReactNode> {
  const page = await findPage(props);
  const entries = page.entries.toSorted((a, b) => Number(a.internal) - Number(b.internal));
  const usage = page.specifier
    ? `Import these from \`"${page.specifier}"\`. Run shows an example whole, with its imports.`
    : "These need no import.";
  return (
    <div className={styles.page}>
      <header className={styles.heading}>
        <p>
          <Link href="/reference" prefetch={false}>
            API reference
          </Link>
        </p>
        <h1>{titleOf(page)}</h1>
        <p>
          <InlineCode text={page.summary} />
        </p>
        <p>
          <InlineCode text={usage} />
        </p>
      </header>
      <ModuleList pages={pages} current={page} />
      <PageIndex entries={entries} />
      <div className={styles.entries}>
        {entries.map((entry) => (
          <Entry key={entry.anchor} entry={entry} />
        ))}
      </div>
    </div>
  );
}
