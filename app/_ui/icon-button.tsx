import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
  /** Greys it out but keeps it focusable, so that a keyboard does not lose its place. */
  inactive?: boolean;
  /** For a button that shows and hides something. */
  expanded?: boolean;
}

export function IconButton(props: IconButtonProps): ReactNode {
  const { icon: Icon, label, onClick, inactive, expanded } = props;
  return (
    <button
      type="button"
      className="button quiet"
      title={label}
      aria-label={label}
      aria-disabled={inactive}
      aria-expanded={expanded}
      onClick={inactive ? undefined : onClick}
    >
      <Icon />
    </button>
  );
}
