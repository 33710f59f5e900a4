/** A value that a test asks exploration for, just before the `HostCall.Choose` that decides it. */
export type Choice = { label: string; test?: string } & (
  | {
      /** The words for each option, which may be empty. */
      options: string[];
      /** It is asked again and again, and should be 1 late as often as early. */
      isRare?: boolean;
    }
  | { least: number; count: number }
);

export function optionsOf(choice: Choice): number {
  return "options" in choice ? choice.options.length : choice.count;
}

export function wordsOf(choice: Choice, option: number): string {
  if ("options" in choice) return choice.options[option];
  const value = choice.least + option;
  return choice.label && `${value} ${choice.label.replace(/\((e?s)\)/g, value === 1 ? "" : "$1")}`;
}
