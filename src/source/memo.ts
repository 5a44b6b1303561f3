/** A release has a few hundred spellings of any one field. */
const MAX_ENTRIES = 2000;

/** A field's parser that keeps its results, since thousands of lines say the same `Mar`, `lastSun` or `2:00`. */
export function memoized<Value>(parse: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (known.size > MAX_ENTRIES) known.clear();
    return known.get(text) ?? known.set(text, parse(text)).get(text)!;
  };
}
