import { ConfigurationError, SerializationError, X402Error } from "@tollway/core";
import { explain, parseJson } from "@tollway/core/internal/data";
import type { BodyReader } from "../options";
import type { RequestContext } from "./context";

export function bodyReader<Req>({ body, seller }: RequestContext<Req>): BodyReader {
  async function read(asSent: boolean): Promise<Uint8Array> {
    const prefix = await body();
    if (!prefix || (asSent && prefix.rebuilt)) {
      throw new ConfigurationError("The body was consumed before the paywall could read it.", {
        hint: "Put the paywall first, or compute the price from what the body parser left on the request.",
      });
    }
    if (!prefix.complete)
      throw new X402Error("BODY_TOO_LARGE", `The body is larger than ${seller.maxBodyBytes} bytes.`);
    return prefix.bytes.slice();
  }
  return {
    bytes: () => read(true),
    text: async () => new TextDecoder().decode(await read(true)),
    async json() {
      const content = await read(false);
      return explain(SerializationError, "The request's body cannot be read.", () => parseJson(content));
    },
  };
}

export async function jsonOrEmpty<Req>(context: RequestContext<Req>): Promise<unknown> {
  return (await context.body())?.bytes.length === 0 ? {} : bodyReader(context).json();
}
