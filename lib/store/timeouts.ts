/**
 * For every AWS client, in milliseconds. The SDK repeats a request that times out, and each leaves time for that
 * within a solve's lease.
 */
export const TIMEOUTS = {
  /** Until the socket is open, counting the wait for a free one. */
  connectionTimeout: 3000,
  /** Silence on an open socket. From 6,000 on, the SDK would add 3,000. */
  socketTimeout: 5000,
  /** Until the answer's headers have come, however steadily bytes trickle. */
  requestTimeout: 14_000,
  // Otherwise the SDK only logs a warning.
  throwOnRequestTimeout: true,
} as const;
