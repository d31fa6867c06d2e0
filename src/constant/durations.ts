const SECOND = 1_000_000_000n;

/** The nanoseconds in each unit of time. */
export const NANOSECONDS = {
  ns: 1n,
  us: 1000n,
  "\u00b5s": 1000n,
  "\u03bcs": 1000n, // The Greek letter looks the same as the micro sign.
  ms: 1_000_000n,
  s: SECOND,
  m: 60n * SECOND,
  min: 60n * SECOND,
  h: 3600n * SECOND,
  d: 86_400n * SECOND,
  w: 604_800n * SECOND,
} as const;
