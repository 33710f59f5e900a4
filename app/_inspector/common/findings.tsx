import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { KIND_LABELS } from "@/lib/engine/finding-labels";
import type { Finding } from "@/lib/engine/report";
import { splitMessage } from "../../_results/describe";
import { TextBlock } from "../../_results/text-block";
import { InlineCode } from "../../_ui/inline-code";
import styles from "./panels.module.css";

/** What has gone wrong, in a sentence each. The view around them shows the rest. */
export function Findings({ findings }: { findings: Finding[] }): ReactNode {
  return findings.map((finding, index) => {
    const [sentence, rest] = splitMessage(finding);
    const label = KIND_LABELS[finding.kind];
    const after = sentence.startsWith(label) ? sentence.slice(label.length) : ` · ${sentence}`;
    return (
      <div key={index} className={styles.finding} data-finding={finding.kind}>
        <CircleAlert />
        <div>
          {finding.situation && <p className="muted">Situation: {finding.situation}.</p>}
          <p>
            <strong>{label}</strong>
            <InlineCode text={after} />
          </p>
          {rest.trim() && <TextBlock text={rest} />}
        </div>
      </div>
    );
  });
}

/** The same, for a screen reader's ear. */
export function spokenFindings(findings: Finding[]): string {
  return findings.map((each) => `${KIND_LABELS[each.kind]}: ${splitMessage(each)[0]}`).join(" ");
}
