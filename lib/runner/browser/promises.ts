export const ignore = (): void => {};

export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason as Error), { once: true });
    work.then(resolve, reject);
  });
}

/** Keeps what `load` gives, and asks again only after a failure. */
export function kept<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

/** Resolves when `work` is over, whichever way, or else after `ms`. */
export function overOrAfter(work: Promise<unknown> | undefined, ms: number): Promise<unknown> {
  return Promise.race([work?.catch(ignore), new Promise((done) => setTimeout(done, ms))]);
}
