/** What to give a library that insists on an API key, such as `openai`. Seller and buyer both take it for no key. */
export const NO_KEY = "x402";
