import type { Instant, Lane, Timeline } from "../../../lib/engine/views/timeline";

const location = { file: "main.ts", line: 12 };

function at(step: number): Instant {
  return { step, virtualMs: Math.floor(step / 50) };
}

/**
 * Tasks that hand a value round a ring, with `events` spans, marks and arrows in all. It is made
 * up, so that the size is exact and does not move with the engine.
 */
export function longRun(events: number, tasks: number): Timeline {
  // A turn is three spans, a mark and an arrow.
  const turns = events / 5;
  const lanes = Array.from({ length: tasks }, (_, task): Lane => ({
    task,
    name: `worker ${task}`,
    spans: [],
  }));
  const end = at(4 * turns + 1);
  const timeline: Timeline = {
    end,
    returned: end,
    lanes,
    arrows: [],
    marks: [],
    regions: [],
    samples: [],
    truncated: false,
  };
  for (let turn = 0; turn < turns; turn++) {
    const [task, step] = [turn % tasks, 4 * turn];
    const { spans } = lanes[task];
    const wait = { reason: "chan receive", text: "waits to receive from `ring`", location };
    spans.push(
      { state: "blocked", from: spans.at(-1)?.to ?? at(0), to: at(step), ...wait },
      { state: "runnable", from: at(step), to: at(step + 1), location },
      { state: "running", from: at(step + 1), to: at(step + 5), location },
    );
    timeline.marks.push({
      kind: "operation",
      task,
      text: "sends on `ring`",
      location,
      ...at(step + 4),
    });
    timeline.arrows.push({
      kind: "channel",
      from: { task, ...at(step + 4) },
      to: { task: (task + 1) % tasks, ...at(step + 4) },
    });
    if (turn % 10 === 0) timeline.samples.push({ ...at(step), tasks, bytes: 1000 + (turn % 3000) });
  }
  return timeline;
}
