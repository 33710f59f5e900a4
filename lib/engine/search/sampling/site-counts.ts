import type { Decision } from "../../schedule/decision";

// Memory stays flat however many schedules are run.
const MAX_SITES = 500;
const MAX_PLACES = 5000;

/** Where tasks could have been preempted, in the schedules that it was shown. */
export class SiteCounts {
  /** The last `visit` of each `place`, in the latest schedule that came there. */
  readonly visits = new Map<number, number>();
  private readonly offers = new Map<number, number>();

  /** The rarest first. */
  get sites(): number[] {
    return [...this.offers].sort((a, b) => a[1] - b[1]).map(([site]) => site);
  }

  observe({ running, site, place, visit }: Decision): void {
    const { offers, visits } = this;
    const count = offers.get(site) ?? 0;
    if (running !== 0 && (count > 0 || offers.size < MAX_SITES)) offers.set(site, count + 1);
    if (visits.size >= MAX_PLACES) visits.clear();
    visits.set(place, visit);
  }
}
