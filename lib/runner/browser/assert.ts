/** Stands in for Node.js's `assert` in the browser's bundles. */
export default function assert(holds: unknown, message = "assertion failed"): void {
  if (!holds) throw new Error(message);
}
