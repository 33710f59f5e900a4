import { type ReactNode, type RefObject, useEffectEvent, useLayoutEffect, useRef } from "react";
import { editorLabel, type EditorProps, type Reveal, type TypeProblem } from "./editor-props";
import styles from "./editor.module.css";
import type { Monaco } from "./load-monaco";
import type { MonacoProject } from "./monaco-project";

interface MonacoEditorProps extends EditorProps {
  monaco: Monaco;
  /** Where the cursor was, if the student was typing in the text area while Monaco loaded. */
  handover: RefObject<number | undefined>;
}

export function MonacoEditor(props: MonacoEditorProps): ReactNode {
  const { monaco, handover, files, active, readOnly, marks, coverage, reveal } = props;
  const container = useRef<HTMLDivElement>(null);
  const project = useRef<MonacoProject>(null);
  const label = editorLabel(props);
  const changed = useEffectEvent(props.onChange);
  const wentTo = useEffectEvent((place: Reveal) => props.onGoTo?.(place));
  const checked = useEffectEvent((problems?: TypeProblem[]) => props.onTypeProblems?.(problems));
  const isReadOnly = useEffectEvent((path: string) => props.isReadOnly?.(path) ?? readOnly);

  // Layout effects, because a later one could put back text that a keystroke has changed since.
  useLayoutEffect(() => {
    const { addHelp, addMockAction, MonacoProject } = monaco.support;
    const created = new MonacoProject(monaco, container.current!, {
      onChange: (path, text) => changed(path, text),
      onGoTo: (place) => wentTo(place),
      onTypeProblems: (problems) => checked(problems),
    });
    const mockAction = addMockAction(monaco, created, {
      isReadOnly: (path) => isReadOnly(path),
      onGoTo: (place) => wentTo(place),
    });
    const help = addHelp(monaco, created);
    project.current = created;
    return () => {
      help.dispose();
      mockAction.dispose();
      created.dispose();
      checked(undefined);
    };
  }, [monaco]);

  useLayoutEffect(() => project.current!.setFiles(files), [files]);
  useLayoutEffect(() => project.current!.open(active, readOnly, label), [active, readOnly, label]);
  useLayoutEffect(
    () => project.current!.mark(marks.filter(({ file }) => file === active)),
    [marks, active],
  );
  useLayoutEffect(
    () => project.current!.paintCoverage(coverage?.filter(({ file }) => file === active) ?? []),
    [coverage, active],
  );
  useLayoutEffect(() => reveal && project.current!.reveal(reveal), [reveal]);

  useLayoutEffect(() => {
    if (handover.current === undefined) return;
    const { editor } = project.current!;
    const position = editor.getModel()!.getPositionAt(handover.current);
    editor.setPosition(position);
    editor.revealPositionInCenterIfOutsideViewport(position);
    editor.focus();
  }, [handover]);

  return <div ref={container} className={styles.monaco} />;
}
