export interface QueryProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** The first value of a parameter in the page's address. */
export async function queryValue(
  { searchParams }: QueryProps,
  name: string,
): Promise<string | undefined> {
  return [(await searchParams)[name]].flat()[0];
}
