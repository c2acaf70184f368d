// A deadline is a `Date.now()` value, which other threads can read too, or Infinity.

export function secondsUntil(deadline: number): number {
  return Math.max(0, deadline - Date.now()) / 1000;
}

/** The time at which this share of what is left will have gone. */
export function partWayTo(deadline: number, share: number): number {
  return Date.now() + secondsUntil(deadline) * 1000 * share;
}
