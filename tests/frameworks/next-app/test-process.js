// The test holds the store, so that it can read the ledger, and decides how long each of the app's steps takes.

export const encode = (value) =>
  JSON.stringify(value, (_key, item) => (typeof item === "bigint" ? { bigint: String(item) } : item));
export const decode = (text) => JSON.parse(text, (_key, item) => (item?.bigint ? BigInt(item.bigint) : item));

async function call(method, ...args) {
  const body = encode({ method, args: args.map((value) => ({ value })) });
  const response = await fetch(process.env.TEST_URL, { method: "POST", body, cache: "no-store" });
  return decode(await response.text()).result;
}

const METHODS = "get set compareAndSet expire delete count addToIndex removeFromIndex readIndex".split(" ");

export const store = {
  durable: true,
  ...Object.fromEntries(METHODS.map((method) => [method, (...args) => call(method, ...args)])),
};

/** Resolves once the test lets this step end. */
export const step = (name) => call("step", name);
