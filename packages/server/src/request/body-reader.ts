import { ConfigurationError, SerializationError, X402Error } from "@tollway/core";
import { explain, parseJson } from "@tollway/core/internal";
import type { BodyReader } from "../options";
import type { Visit } from "./visit";

export function bodyReader<Req>({ body, seller }: Visit<Req>): BodyReader {
  async function bytes(): Promise<Uint8Array> {
    const prefix = await body();
    if (!prefix) {
      throw new ConfigurationError("The body was consumed before the paywall could read it.", {
        hint: "Put the paywall first, or compute the price from what the body parser left on the request.",
      });
    }
    if (!prefix.complete)
      throw new X402Error("BODY_TOO_LARGE", `The body is larger than ${seller.maxBodyBytes} bytes.`);
    return prefix.bytes.slice();
  }
  return {
    bytes,
    text: async () => new TextDecoder().decode(await bytes()),
    async json() {
      const content = await bytes();
      return explain(SerializationError, "The request's body cannot be read.", () => parseJson(content));
    },
  };
}
