const MAX_ENTRIES = 1000;
const MAX_KEY_LENGTH = 512;

/** Keeps a pure function's recent results. Callers choose the keys, so their number and length are bounded. */
export function remembering<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    if (results.size >= MAX_ENTRIES) results.clear();
    if (key.length <= MAX_KEY_LENGTH) results.set(key, result);
    return result;
  };
}
