class HttpError extends Error {
  name = "HttpError";
  constructor(
    readonly status: number,
    options?: ErrorOptions,
  ) {
    super(`status ${status}`, options);
  }
}

export async function main() {
  try {
    await Promise.reject(new HttpError(503, { cause: new RangeError("busy") }));
  } catch (error) {
    const failure = error as HttpError;
    console.log(
      String(failure),
      failure instanceof Error,
      failure.status,
      String(failure.cause),
      typeof failure.stack,
    );
  }
  for (const thrown of [undefined, null, 0, "text"]) {
    try {
      await (async () => {
        throw thrown;
      })();
    } catch (error) {
      console.log("caught", error);
    }
  }
  const nothing: any = undefined;
  for (const attempt of [
    () => nothing.x,
    () => nothing(),
    () => new Array(-1),
    () => JSON.parse("{"),
    () => [...nothing],
  ]) {
    try {
      attempt();
    } catch (error) {
      console.log((error as Error).name);
    }
  }
  const rejected = Promise.reject(new Error("handled late"));
  await null;
  await null;
  await rejected.catch((error) => console.log(error.message));
}
