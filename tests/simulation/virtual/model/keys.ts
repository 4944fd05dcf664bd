// All that the simulation knows of the product's keys. They are listed in docs/architecture.md.

export function isLeaseKey(key: string): boolean {
  return key.endsWith(":lease");
}

export function isRecordKey(key: string): boolean {
  return key.startsWith("payment:") && key.endsWith("}");
}

export function isResponseKey(key: string): boolean {
  return key.endsWith(":response");
}

/** The id of the payment that a key, or a member of an index, is about. For a payer's counters, the payer. */
export function paymentIdIn(text: string): string | undefined {
  if (text.startsWith("unpaid-runs:")) return /\{(\w+)\}/.exec(text)?.[1];
  const start = text.indexOf("{") + 1;
  if (start === 0) return text.length > 64 ? text.slice(-64) : undefined;
  return text[start + 64] === "}" ? text.slice(start, start + 64) : undefined;
}

export function isRequestNumberKey(key: string): boolean {
  return key.includes(":newest:");
}
