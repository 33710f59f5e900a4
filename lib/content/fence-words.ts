export interface Word {
  name: string;
  /** What follows `=`, without its quotes. */
  value?: string;
}

/** The words after a fence's language: `run`, `seed=2`, `prints="600 ms"`. */
export function fenceWords(meta: string | null | undefined): Word[] {
  const matches = (meta ?? "").matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g);
  return [...matches].map(([, name, ...values]) => ({
    name: name!,
    value: values.find((value) => value !== undefined),
  }));
}
