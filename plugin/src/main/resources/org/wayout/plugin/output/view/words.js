// Numbers as the pages write them.

/** @param {number} n */
export function count(n) {
  return n.toLocaleString("en");
}

/** @param {number} n */
export function people(n) {
  return n === 1 ? "1 person" : `${count(n)} people`;
}

/**
 * Minutes and seconds, such as 2:05.
 * @param {number} seconds
 */
export function clock(seconds) {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}
