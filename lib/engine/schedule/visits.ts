interface Counter {
  readonly site: number;
  count: number;
  next: Counter | undefined;
}

/** Counts how often each actor has been at each site. One is at few, so lists are quicker than a `Map`. */
export class Visits {
  private readonly ofTasks: (Counter | undefined)[] = [];
  private readonly ofOthers: (Counter | undefined)[] = [];

  to(actor: number, site: number): Counter {
    const lists = actor < 0 ? this.ofOthers : this.ofTasks;
    const at = Math.abs(actor);
    while (lists.length <= at) lists.push(undefined);
    let counter = lists[at];
    while (counter !== undefined && counter.site !== site) counter = counter.next;
    return counter ?? (lists[at] = { site, count: 0, next: lists[at] });
  }
}
