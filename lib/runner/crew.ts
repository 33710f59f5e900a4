import type { Task, TaskResult } from "./task";
import { type StartThread, WorkerLink } from "./worker-link";

export type Member = WorkerLink<Task, TaskResult>;

/** A job that has tests for others to take. */
export interface Seeker {
  /** How many more helpers it has work for. */
  wanted(): number;
  /** The helper is the job's until it is released. */
  accept(helper: Member): void;
}

/**
 * Workers, each of which starts when it is first needed. A job waits its turn for one. Those that no
 * job wants are lent as helpers, and recalled as soon as one does.
 */
export class Crew {
  readonly members: Member[];
  readonly seekers = new Set<Seeker>();
  /** The helpers that can be recalled, each with the function that does it. */
  readonly recalls = new Map<Member, () => void>();
  /** The last is the one that worked last, and so the warmest. */
  private readonly idle: Member[];
  private readonly waiting: ((member: Member) => void)[] = [];

  /** No help is lent while `cores` workers are busy, since it would only slow them down. */
  constructor(
    start: StartThread,
    size: number,
    private readonly cores = size,
  ) {
    this.members = Array.from({ length: size }, (): Member => new WorkerLink(start));
    this.idle = [...this.members];
  }

  /** How many more workers could help now, were they all started. */
  get spare(): number {
    const busy = this.members.length - this.idle.length;
    return this.waiting.length > 0 ? 0 : Math.min(this.idle.length, this.cores - busy);
  }

  get canShare(): boolean {
    return Math.min(this.members.length, this.cores) > 1;
  }

  /** Whether a job that starts now could be helped, at once or when others' helpers are free. */
  get hasRoom(): boolean {
    return this.spare + this.recalls.size > 0;
  }

  async take(): Promise<Member> {
    const ready = this.idle.findLast(({ isReady }) => isReady);
    const recall = [...this.recalls.values()].at(-1);
    if (!ready || this.spare <= 0) recall?.();
    // A recalled helper is back sooner than another worker could start.
    const started = this.idle.findLast(({ isStarted }) => isStarted);
    const member = ready ?? (recall ? undefined : (started ?? this.idle.at(-1)));
    return member ? this.claim(member) : new Promise((resolve) => this.waiting.push(resolve));
  }

  release(member: Member): void {
    const next = this.waiting.shift();
    if (next) return next(member);
    this.idle.push(member);
    this.lend();
  }

  /** Only a worker that is ready is lent, so no test ever waits for one to start. */
  lend(): void {
    for (const seeker of this.seekers) {
      while (this.spare > 0 && seeker.wanted() > 0) {
        const helper = this.idle.findLast(({ isReady }) => isReady);
        if (!helper) return;
        seeker.accept(this.claim(helper));
      }
    }
  }

  /** Sees to it that `count` idle workers have started. One that cannot says so to its first job. */
  prepare(count: number, task: Task = {}): void {
    const cold = this.idle.filter(({ isStarted }) => !isStarted).reverse();
    const lacking = count - (this.idle.length - cold.length);
    for (const member of cold.slice(0, Math.max(lacking, 0))) {
      member.connect();
      member.request(task).then(
        () => this.lend(),
        () => {},
      );
    }
  }

  /** Fails the jobs that are running, and those that wait. */
  async shutDown(): Promise<void> {
    await Promise.all(this.members.map((member) => member.shutDown()));
  }

  private claim(member: Member): Member {
    return this.idle.splice(this.idle.indexOf(member), 1)[0];
  }
}
