import type { ReactNode } from "react";
import { Modal } from "./modal";
import type { InspectorSubject } from "./subject";

interface InspectorProps {
  subject: InspectorSubject;
  onClose(): void;
}

export function Inspector({ subject, onClose }: InspectorProps): ReactNode {
  return (
    <Modal label={`Inspector: ${subject.title}`} onClose={onClose}>
      <h2>{subject.title}</h2>
    </Modal>
  );
}
