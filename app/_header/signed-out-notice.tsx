"use client";

import { type ReactNode, useState } from "react";
import { identity } from "../_client/identity";
import { useStore } from "../_client/store";
import styles from "./site-header.module.css";

/** Saving goes on as a new guest, so without this a student would not know that nobody sees their work. */
export function SignedOutNotice({ userId }: { userId?: string }): ReactNode {
  const [loadedAs] = useState(userId);
  const { userId: now = loadedAs } = useStore(identity);
  if (!loadedAs || now === loadedAs) return null;
  return (
    <p role="alert" className={styles.signedOut}>
      You have been signed out. <a href="/sign-in">Sign in</a> or{" "}
      <a href="/join">give your return key</a>, and what you have done since comes along.
    </p>
  );
}
