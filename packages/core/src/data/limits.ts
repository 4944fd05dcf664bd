/** The most that Tollway reads from the other party. */
export const limits = {
  /** Characters in an encoded challenge or receipt header. */
  header: 64 * 1024,
  /** Characters in an encoded payment header. Node allows 16 KiB for all of a request's headers. */
  paymentHeader: 12 * 1024,
  /** Bytes in the body of a 402 or of a facilitator's reply. */
  body: 1024 * 1024,
  /** Levels of nesting in any JSON. */
  depth: 32,
  /** Offers in one challenge. */
  offers: 64,
} as const;
