import type { ReactNode } from "react";
import type { FiguresView } from "@/lib/workshop/protocol";
import { exerciseApi } from "../../_client/paths";
import { useFetched } from "../../_client/use-fetched";
import { FIGURES } from "../../_results/figures";
import { Fetching } from "./fetching";
import styles from "./help.module.css";

interface FiguresTableProps {
  exerciseKey: string;
  submission: string;
  design: { id: string; title: string };
  /** Only time, memory and tasks. */
  brief?: boolean;
}

/** What a submission measured, above what one of the author's answers did on the same tests. */
export function FiguresTable(props: FiguresTableProps): ReactNode {
  const { exerciseKey, submission, design, brief } = props;
  const query = new URLSearchParams({ design: design.id, submission });
  const fetched = useFetched<FiguresView>(`${exerciseApi(exerciseKey, "figures")}?${query}`);
  const { value } = fetched;
  if (fetched.trouble) return <Fetching what="the figures" from={fetched} />;
  if (value && "problem" in value) return <p className="muted">{value.problem}</p>;

  const figures = brief ? FIGURES.slice(0, 3) : FIGURES;
  const rows = [
    { title: "Yours", measured: value?.own },
    { title: design.title, measured: value?.design },
  ];
  return (
    <div className={styles.figures} tabIndex={brief ? undefined : 0}>
      <table aria-label="The highest in any test and schedule" aria-busy={!value}>
        <thead>
          <tr>
            <td />
            {figures.map(({ key, label, meaning }) => (
              <th key={key} scope="col" title={meaning}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ title, measured }, index) => (
            <tr key={index}>
              <th scope="row">{title}</th>
              {figures.map(({ key, format }) => (
                <td key={key}>{measured ? format(measured[key]) : "…"}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
