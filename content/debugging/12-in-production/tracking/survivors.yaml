survivors:
  - mutant: "drop-finally in service.ts newService.limit.queue: places.release()"
    in: [solution, right/all-partners-at-once]
    reason: The handler catches what the partners throw, so no error gets here.
  - mutant: "drop-check in track.ts ask: if (limited.err()) throw limited.err()"
    in: [solution]
    reason: A partner throws by itself once its context is cancelled.
  - mutant: "drop-finally in track.ts ask: cancel()"
    in: [solution]
    reason: The context ends by itself after 200 ms, and nothing waits for it.
  - mutant: "drop-close in track.ts ask: cancel()"
    in: [solution]
    reason: The context ends by itself after 200 ms, and nothing waits for it.
  - mutant: 'cap-tasks in track.ts track: (["depot", "customs", "courier"] as const).map(async (name) => `${ nam…'
    in: [right/all-partners-at-once]
    reason: There are only three partners.
  - mutant: "drop-close in track.ts track: cancel()"
    in: [right/all-partners-at-once]
    reason: The context ends by itself after 200 ms, and nothing waits for it.
  - mutant: "drop-check in track.ts askDepot: if (limited.err()) throw limited.err()"
    in: [right/routes-by-hand]
    reason: A partner throws by itself once its context is cancelled.
  - mutant: "drop-finally in track.ts askDepot: cancel()"
    in: [right/routes-by-hand]
    reason: The context ends by itself after 200 ms, and nothing waits for it.
  - mutant: "drop-close in track.ts askDepot: cancel()"
    in: [right/routes-by-hand]
    reason: The context ends by itself after 200 ms, and nothing waits for it.
  - mutant: "drop-check in track.ts askCustoms: if (limited.err()) throw limited.err()"
    in: [right/routes-by-hand]
    reason: A partner throws by itself once its context is cancelled.
  - mutant: "drop-finally in track.ts askCustoms: cancel()"
    in: [right/routes-by-hand]
    reason: The context ends by itself after 200 ms, and nothing waits for it.
  - mutant: "drop-close in track.ts askCustoms: cancel()"
    in: [right/routes-by-hand]
    reason: The context ends by itself after 200 ms, and nothing waits for it.
  - mutant: "drop-check in track.ts askCourier: if (limited.err()) throw limited.err()"
    in: [right/routes-by-hand]
    reason: A partner throws by itself once its context is cancelled.
  - mutant: "drop-finally in track.ts askCourier: cancel()"
    in: [right/routes-by-hand]
    reason: The context ends by itself after 200 ms, and nothing waits for it.
  - mutant: "drop-close in track.ts askCourier: cancel()"
    in: [right/routes-by-hand]
    reason: The context ends by itself after 200 ms, and nothing waits for it.
