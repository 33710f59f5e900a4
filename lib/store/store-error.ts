/** The data cannot be used as it stands. The message names the place, the cause and the fix. */
export class StoreError extends Error {
  override name = "StoreError";
}
