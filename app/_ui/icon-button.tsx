import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
  /** Greys it out but keeps it focusable, so that a keyboard does not lose its place. */
  inactive?: boolean;
}

export function IconButton({ icon: Icon, label, onClick, inactive }: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="button quiet"
      title={label}
      aria-label={label}
      aria-disabled={inactive}
      onClick={inactive ? undefined : onClick}
    >
      <Icon />
    </button>
  );
}
