import { RateLimiterMemory, RateLimiterRes } from "rate-limiter-flexible";
import { isRefusal, Refusal } from "../refusal";

/** Each is for a minute, in one process. A whole class may be behind one address. */
export const RATES = {
  /** By address: new guests, new accounts, and sign-ins. */
  entries: 1000,
  /** By address: join codes, return keys and set-up links that are wrong. */
  guesses: 300,
  /** By address and email: passwords that are wrong. */
  passwords: 10,
  /** By user: every request that changes something. */
  changes: 600,
  /** By user: submissions, replays, comparisons and exports. */
  gradings: 30,
};

type Rate = keyof typeof RATES;

export class RateLimits {
  readonly #limiters = new Map(
    Object.entries(RATES).map(([rate, points]) => [
      rate,
      new RateLimiterMemory({ points, duration: 60 }),
    ]),
  );

  /** Counts one, and refuses if that is one too many. */
  async spend(rate: Rate, key: string): Promise<void> {
    await this.#limiters
      .get(rate)!
      .consume(key)
      .catch((refusal: unknown) => {
        if (!(refusal instanceof RateLimiterRes)) throw refusal;
        const seconds = Math.ceil(refusal.msBeforeNext / 1000);
        throw new Refusal(429, `That is too many tries in a minute. Try again in ${seconds} s.`);
      });
  }

  /** Counts a try only if it is refused. It is counted while under way, so that tries at once gain nothing. */
  async guess<T>(rate: Rate, key: string, attempt: () => Promise<T>): Promise<T> {
    await this.spend(rate, key);
    const forgive = (): Promise<unknown> => this.#limiters.get(rate)!.reward(key);
    const result = await attempt().catch(async (error: unknown) => {
      if (!isRefusal(error)) await forgive();
      throw error;
    });
    await forgive();
    return result;
  }
}
