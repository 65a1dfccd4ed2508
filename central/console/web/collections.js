// What Map and Array lack.

/**
 * Adds a value to the list under a key.
 * @template K, V
 * @param {Map<K, V[]>} map
 * @param {K} key
 * @param {V} value
 */
export function append(map, key, value) {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

/**
 * A look-up that cannot miss, because the central unit has checked the layout.
 * @template T
 * @param {T | undefined | null} value
 * @returns {T}
 */
export function must(value) {
  if (value === undefined || value === null) throw new Error('the layout refers to something that it lacks');
  return value;
}

/**
 * The first item with the least cost.
 * @template T
 * @param {Iterable<T>} items
 * @param {(item: T) => number} cost
 * @returns {T | undefined} nothing if every cost is infinite
 */
export function least(items, cost) {
  let best, bestCost = Infinity;
  for (const item of items) {
    const c = cost(item);
    if (c < bestCost) [best, bestCost] = [item, c];
  }
  return best;
}

/**
 * @template T
 * @param {Iterable<T>} items
 * @param {(item: T) => number} value
 */
export function sum(items, value) {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}
