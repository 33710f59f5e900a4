import { Check, Download, X } from "lucide-react";
import { type ReactNode, useContext } from "react";
import type { RunOptions } from "@/lib/engine/job";
import type { Coverage, FileCoverage } from "@/lib/engine/report";
import { percentCovered, toLcov } from "@/lib/engine/testing/coverage";
import { download } from "../_ui/download";
import { coverageClass, type Reach } from "../_ui/coverage-mark";
import { Meter } from "../_ui/meter";
import { reachOf } from "./coverage-marks";
import findingStyles from "./finding.module.css";
import { Section } from "./section";
import { SourceContext } from "./source";
import styles from "./toolkit.module.css";

const LINES_LISTED = 12;
const REACHES: Record<Reach, string> = {
  covered: "covered",
  partly: "partly covered",
  missed: "not covered",
};

interface CoverageViewProps {
  coverage: Coverage;
  wanted: RunOptions["minCoverage"];
}

export function CoverageView({ coverage, wanted }: CoverageViewProps): ReactNode {
  const lcov = (
    <button
      type="button"
      className={`button quiet ${styles.corner}`}
      aria-label="Download LCOV"
      onClick={() => download("coverage.lcov", toLcov(coverage), "text/plain")}
    >
      <Download /> LCOV
    </button>
  );
  return (
    <Section title="Coverage" aside={lcov}>
      <dl className={styles.shares}>
        <Share
          label="Statements"
          covered={coverage.covered}
          total={coverage.statements}
          wanted={wanted?.statements}
        />
        <Share
          label="Branches"
          covered={coverage.coveredBranches}
          total={coverage.branches}
          wanted={wanted?.branches}
        />
      </dl>
      <ul className={styles.coveredFiles}>
        {coverage.files.map((file) => (
          <FileRow key={file.file} {...file} />
        ))}
      </ul>
    </Section>
  );
}

function Share(props: {
  label: string;
  covered: number;
  total: number;
  wanted?: number;
}): ReactNode {
  const { label, covered, total, wanted } = props;
  const percent = percentCovered(covered, total);
  const tone = wanted === undefined ? "accent" : percent < wanted ? "bad" : "good";
  return (
    <div data-share={label} data-tone={tone}>
      <dt>{label}</dt>
      <dd>
        <p>
          <strong>{percent}%</strong> {covered} of {total}
          {wanted !== undefined && (
            <span className={styles.wanted}>
              {tone === "bad" ? <X /> : <Check />} {tone === "bad" ? "needs" : "meets"} {wanted}%
            </span>
          )}
        </p>
        <Meter share={percent / 100} tone={tone} />
      </dd>
    </div>
  );
}

/** The gutter's marks in words, and the way to each line that needs a test. */
function FileRow({ file, lines }: FileCoverage): ReactNode {
  const { reveal } = useContext(SourceContext);
  const link = (line: number, text: ReactNode, label?: string): ReactNode => (
    <button
      key={line}
      type="button"
      className={findingStyles.location}
      aria-label={label}
      onClick={() => reveal({ file, line, focus: false })}
    >
      {text}
    </button>
  );
  const gaps = lines.filter((line) => reachOf(line) !== "covered");
  return (
    <li>
      {link((gaps[0] ?? lines[0])?.line ?? 1, file)}
      {gaps.length === 0 && (
        <span>
          <i className={coverageClass({ reach: "covered" })} /> every line {REACHES.covered}
        </span>
      )}
      {(["missed", "partly"] as const).map((reach) => {
        const own = gaps.filter((line) => reachOf(line) === reach);
        return (
          own.length > 0 && (
            <span key={reach}>
              <i className={coverageClass({ reach })} /> {REACHES[reach]}:
              {own
                .slice(0, LINES_LISTED)
                .map(({ line }) => link(line, line, `${file}, line ${line}, ${REACHES[reach]}`))}
              {own.length > LINES_LISTED && `and ${own.length - LINES_LISTED} more`}
            </span>
          )
        );
      })}
    </li>
  );
}
