/** The rules of dependence that no program can show the need for, by the reason. */
export const WITHOUT_WITNESS: Record<string, string[]> = {
  "`#update` touches the value as well.": ["go/atomic Atomic.add begin"],
  "With two keys there is no proof, and with one the first look could as well have come later.": [
    "go/sync-map SyncMap.range begin 2",
  ],
  "`observe` reads the cancellation as well.": [
    "go/context cause begin",
    "go/context makeContext.err begin",
  ],
  "`#synchronise` writes the group as well.": [
    "go/singleflight SingleflightGroup.do begin",
    "go/singleflight SingleflightGroup.forget begin",
  ],
  "`TimerCore.stop` writes the timer as well.": [
    "go/time Ticker.reset begin",
    "go/time Ticker.stop begin",
    "go/time Timer.reset begin",
    "go/time Timer.stop begin",
    "go/time afterFunc.reset begin",
    "go/time afterFunc.stop begin",
  ],
  "Its callers have written the timer, or a context whose state its firing depends on.": [
    "go/timer-core TimerCore.stop touch",
  ],
  "The timer is new, or the step has already written it or its channel.": [
    "go/timer-core TimerCore.rearm touch",
  ],
  "Whoever looks at the channel first fires a timer that is due, so the order does not show.": [
    "go/time TimerChannel touch",
  ],
  "A receive commutes only with a send and a close, and a timer's channel is told of neither.": [
    "go/time TimerChannel.touch write",
  ],
  "A task's own timeouts are in the order of its steps, and to clear another's ends a proof.": [
    "js/timers schedule.run touch",
  ],
  "A call that is not awaited is noted when its promise is published.": [
    "kernel/operation block noteCall",
  ],
  "Whatever lets a task go on while it waits for the promise has noted that itself.": [
    "kernel/promise RuntimePromise branch",
  ],
  "An add that is in no fixed order with a wait makes the proof start again with strict counters.":
    ["Add with Wait"],
  "A waiter reads a counter that it saw at zero, which changes only after such an add.": [
    "Read with Add",
    "Read with CoveredAdd",
    "Read with Done",
  ],
  "Only an `RWMutex` is shared, and nothing reads one.": ["Read with Share"],
  "With a second task or a timer, it ends a proof.": ["go/runtime beginLookingInside begin"],
  "Both orders end alike. It only orders what follows, without which a proof runs more schedules.":
    ["testing/freezer Freezer.stop touch", "testing/freezer Freezer.stopped touch"],
  "A benchmark runs one schedule, and is never proved.": ["testing/b B.runParallel.next begin"],
};
