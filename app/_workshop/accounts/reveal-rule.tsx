"use client";

import { type ReactNode, useState } from "react";
import type { RevealPolicy } from "@/lib/workshop/study/reveal-service";
import { call, messageOf } from "../../_client/api";
import { useHydrated } from "../../_client/store";
import { Choice } from "../../_ui/choice";
import forms from "../../_ui/forms/forms.module.css";
import { Row } from "../../_ui/forms/sheet";

const RULES: { id: RevealPolicy["rule"]; label: string }[] = [
  { id: "auto", label: "Until there is a workshop" },
  { id: "on", label: "On" },
  { id: "off", label: "Off" },
];

/** An admin's choice of whether a student who is stuck may see the solution. */
export function RevealRule({ initial }: { initial: RevealPolicy }): ReactNode {
  const [policy, setPolicy] = useState(initial);
  const [{ asked, error }, setChange] = useState<{ asked?: RevealPolicy["rule"]; error?: string }>(
    {},
  );
  const disabled = !useHydrated();

  async function choose(rule: RevealPolicy["rule"]): Promise<void> {
    setChange({ asked: rule });
    try {
      setPolicy(await call("PUT", "/api/settings/reveals", { rule }));
      setChange({});
    } catch (failure) {
      setChange({ error: messageOf(failure) });
    }
  }

  return (
    <Row>
      <Choice
        label="Solutions for students who are stuck"
        options={RULES.map((rule) => ({ ...rule, disabled }))}
        chosen={asked ?? policy.rule}
        onChoose={choose}
      />
      <span role="status" className={error ? forms.error : "muted"}>
        {error ?? `It is ${policy.isOn ? "on" : "off"} now.`}
      </span>
    </Row>
  );
}
