survivors:
  - mutant: "swap-statements in cache.ts TileCache.get: entry.error = error <> await this.#forget(key)"
    in: [solution]
    reason: Nobody reads the error until once.do has ended.
