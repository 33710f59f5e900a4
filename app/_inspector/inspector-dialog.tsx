import { type ReactNode, useLayoutEffect, useRef } from "react";
import { createPortal } from "react-dom";
import styles from "./common/inspector.module.css";
import { lessonText } from "./use-beside";

interface InspectorDialogProps {
  label: string;
  /** Leaves the lesson in sight, and in use. */
  beside: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Covers the window, or all of it but the lesson. The browser gives the keyboard back afterwards. */
export function InspectorDialog({
  label,
  beside,
  onClose,
  children,
}: InspectorDialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const lastFocus = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const element = dialog.current!;
    if (beside) element.show();
    else element.showModal();
    const first = element.querySelector<HTMLElement>("[data-first-focus] [aria-selected='true']");
    (lastFocus.current ?? first)?.focus();
    return () => {
      lastFocus.current = element.querySelector(":focus");
      element.close();
    };
  }, [beside]);

  useLayoutEffect(() => {
    if (!beside) return;
    const [element, text] = [dialog.current!, lessonText()!];
    // A column of its own, if the lesson has a workbench.
    const column = text.parentElement!.matches("main") ? text : text.parentElement!;
    const observer = new ResizeObserver(() =>
      element.style.setProperty("--left", `${column.getBoundingClientRect().right}px`),
    );
    observer.observe(column);
    return () => observer.disconnect();
  }, [beside]);

  // In the body, so that the styles of a lesson's prose do not reach it.
  return createPortal(
    <dialog
      ref={dialog}
      className={styles.dialog}
      aria-label={label}
      data-beside={beside || undefined}
      // A click on its text keeps the keyboard in it.
      tabIndex={-1}
      onCancel={(event) => {
        // A file picker that is dismissed sends this too.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
      onClose={(event) => event.currentTarget.open || onClose()}
      onKeyDown={({ key, defaultPrevented, currentTarget }) => {
        // The browser does this only for a modal one.
        const isTaken = defaultPrevented || currentTarget.querySelector(":popover-open");
        if (beside && key === "Escape" && !isTaken) onClose();
      }}
    >
      {children}
    </dialog>,
    document.body,
  );
}
