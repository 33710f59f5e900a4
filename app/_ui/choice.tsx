import { type ReactNode, useId } from "react";
import styles from "./choice.module.css";

interface ChoiceProps<Id extends string> {
  label: string;
  options: { id: Id; label: string; disabled?: boolean; title?: string }[];
  chosen: Id;
  onChoose: (id: Id) => void;
}

/** Radio buttons that look like one segmented button. */
export function Choice<Id extends string>(props: ChoiceProps<Id>): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={props.label} className={styles.choice}>
      {props.options.map(({ id, label, disabled, title }) => (
        <label key={id} title={title}>
          <input
            type="radio"
            name={name}
            checked={id === props.chosen}
            disabled={disabled}
            onChange={() => props.onChoose(id)}
          />
          {label}
        </label>
      ))}
    </div>
  );
}
