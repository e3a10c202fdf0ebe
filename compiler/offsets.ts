/** A stretch of a string in UTF-16 units, as `slice` takes them. Public offsets are code points instead. */
export interface Range {
  from: number;
  to: number;
}

export interface Offsets {
  /** The text's length in code points. */
  length: number;
  toPoint(unit: number): number;
  toUnit(point: number): number;
}

const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/** The number of leading indices below `length` for which the monotonic `holds` is true. */
export function countWhile(length: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Converts between UTF-16 units and code points, in logarithmic time after one pass over the text. */
export function offsetsOf(text: string): Offsets {
  const pairs = text.search(SURROGATE_PAIR) < 0 ? [] : Array.from(text.matchAll(SURROGATE_PAIR), ({ index }) => index);
  return {
    length: text.length - pairs.length,
    toPoint: (unit) => unit - countWhile(pairs.length, (index) => pairs[index]! < unit),
    toUnit: (point) => point + countWhile(pairs.length, (index) => pairs[index]! - index < point),
  };
}
