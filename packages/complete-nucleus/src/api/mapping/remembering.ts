const MOST_REMEMBERED: number = 500;

/** For what every screen works out from the same few codes. Nobody may change a result. */
export function remembering<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= MOST_REMEMBERED) {
        results.clear();
      }
      result = work(text);
      results.set(text, result);
    }
    return result;
  };
}
