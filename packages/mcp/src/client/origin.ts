import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { ConfigurationError } from "@tollway/core";

// Reserved, so that it can never be a real seller's host.
const NAMELESS = "https://mcp.invalid";
const HOST = /^([\w.-]{1,253}|\[[\da-f:.]{2,45}\])(:\d{1,5})?$/i;

/** Who the policy takes the server for. Nothing that the server says goes into it. */
export function originReader(client: Client, host: string | undefined): () => string {
  if (host !== undefined && !(typeof host === "string" && HOST.test(host) && URL.canParse(`https://${host}`)))
    throw new ConfigurationError("host is not a host name.", { hint: 'Write it like "tools.example.com".' });

  return () => {
    const { transport } = client;
    if (!transport)
      throw new ConfigurationError("The MCP client is not connected.", { hint: "Call connect() first." });
    if (host) return new URL(`https://${host}`).origin;
    // The SDK's HTTP transports keep the URL that they were made with, and have no getter for it.
    const url = "_url" in transport ? transport._url : undefined;
    return url instanceof URL && /^https?:$/.test(url.protocol) ? url.origin : NAMELESS;
  };
}
