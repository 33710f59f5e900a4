import Link from "next/link";
import type { ReactNode } from "react";
import styles from "./site-header.module.css";
import { SiteLink } from "./site-link";
import { ThemeToggle } from "./theme-toggle";

export function SiteHeader(): ReactNode {
  return (
    <header className={styles.header}>
      <a className={`button ${styles.skip}`} href="#main">
        Skip to the content
      </a>
      <Link className={styles.brand} href="/" prefetch={false}>
        Interleave
      </Link>
      <nav aria-label="Site">
        <SiteLink href="/">Courses</SiteLink>
        <SiteLink href="/playground">Playground</SiteLink>
      </nav>
      <ThemeToggle />
    </header>
  );
}
