import { ChevronDown, type LucideIcon } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from "react";
import { useHydrated } from "../_client/store";
import styles from "./menu.module.css";

const GAP = 4;
const MARGIN = 8;

interface MenuProps {
  icon: LucideIcon;
  label: string;
  /** Lines it up with the button's right edge. */
  alignEnd?: boolean;
  onOpen?: () => void;
  children: ReactNode;
}

/** A button that opens a few more. The browser closes it on Escape, or on a click elsewhere. */
export function Menu({ icon: Icon, label, alignEnd, onOpen, children }: MenuProps): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  useEffect(() => {
    if (!open) return;
    const follow = (): void => place(panel.current!, button.current!);
    addEventListener("scroll", follow, true);
    addEventListener("resize", follow);
    return () => {
      removeEventListener("scroll", follow, true);
      removeEventListener("resize", follow);
    };
  }, [open]);

  function moveFocus(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!open || !step || !(event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    const items = [...panel.current!.querySelectorAll("button")];
    const at = items.indexOf(event.target);
    items.at(at < 0 ? Math.min(step, 0) : (at + step) % items.length)?.focus();
  }

  return (
    <div className={styles.menu} onKeyDown={moveFocus}>
      <button
        ref={button}
        type="button"
        className="button quiet"
        disabled={!useHydrated()}
        popoverTarget={id}
      >
        <Icon /> {label} <ChevronDown className={styles.chevron} />
      </button>
      <div
        ref={panel}
        id={id}
        popover="auto"
        role="group"
        aria-label={label}
        className={styles.panel}
        data-align-end={alignEnd}
        onBeforeToggle={({ newState, currentTarget }) => {
          setOpen(newState === "open");
          if (newState === "open") onOpen?.();
          // By the next frame it has a size, and has not been painted yet.
          requestAnimationFrame(() => button.current && place(currentTarget, button.current));
        }}
      >
        {children}
      </div>
    </div>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  label: string;
  detail?: string;
  current?: boolean;
  onClick: () => void;
}

export function MenuItem({
  icon: Icon,
  label,
  detail,
  current,
  onClick,
}: MenuItemProps): ReactNode {
  const id = useId();
  return (
    <div className={styles.item}>
      {Icon && <Icon />}
      <button
        type="button"
        aria-current={current || undefined}
        aria-describedby={detail && id}
        onClick={({ currentTarget }) => {
          currentTarget.closest<HTMLElement>("[popover]")!.hidePopover();
          onClick();
        }}
      >
        {label}
      </button>
      {detail && <small id={id}>{detail}</small>}
    </div>
  );
}

/** Below the button if there is room, and always within the window. */
function place(panel: HTMLElement, button: HTMLElement): void {
  const { left, right, top, bottom } = button.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = panel;
  const { clientWidth, clientHeight } = document.documentElement;
  const fitsBelow = bottom + GAP + height + MARGIN <= clientHeight;
  const start = panel.dataset.alignEnd ? right - width : left;
  panel.style.top = `${fitsBelow ? bottom + GAP : Math.max(top - GAP - height, MARGIN)}px`;
  panel.style.left = `${Math.max(Math.min(start, clientWidth - width - MARGIN), MARGIN)}px`;
}
