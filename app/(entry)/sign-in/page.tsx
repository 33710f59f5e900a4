import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { SignInForm, SingleSignOn } from "@/app/_entry/entry-forms";
import { Card, Sheet } from "@/app/_forms/sheet";
import { type QueryProps, queryValue } from "@/app/_server/query";
import { Notice } from "@/app/_ui/notice";
import { services } from "@/lib/server/services";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(props: QueryProps): Promise<ReactNode> {
  const error = await queryValue(props, "error");
  const { oidc, signUp } = services().door.policy;
  return (
    <Sheet title="Sign in" lead="What you have done as a guest comes with you." width="narrow">
      {error && (
        <Notice kind="warning" title="Single sign-on did not work">
          {error === "account_not_linked"
            ? "There is an account with a password for your email. Sign in with that."
            : "Try again, and tell an admin if it goes on."}
        </Notice>
      )}
      {oidc && (
        <Card>
          <SingleSignOn label={oidc.label} />
        </Card>
      )}
      <Card>
        <SignInForm />
      </Card>
      <p className="muted">
        {signUp ? (
          <>
            No account yet?{" "}
            <Link href="/sign-up" prefetch={false}>
              Make one
            </Link>
            .
          </>
        ) : (
          "An admin makes the accounts here."
        )}{" "}
        For a workshop,{" "}
        <Link href="/join" prefetch={false}>
          a join code or your return key
        </Link>{" "}
        is enough.
      </p>
    </Sheet>
  );
}
