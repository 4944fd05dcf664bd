import { type Admit, type Admitted, handlerFields, type Incoming, lingering } from "@tollway/server/internal";
import { holdResponseFor, nodeIncoming, sendReply, toHeaderList } from "@tollway/server/internal-node";
import type { NextApiRequest, NextApiResponse } from "next";
import { NextRequest } from "next/server.js";
import { notForSale } from "../not-for-sale";

/** Sells the answer of an API route of the Pages Router, which writes to Node's own response. */
export async function serveApiRoute(
  admit: Admit<NextRequest>,
  req: NextApiRequest,
  res: NextApiResponse,
  handler: (req: NextApiRequest & Admitted) => unknown,
  maxBodyBytes: number,
): Promise<void> {
  const plain = nodeIncoming({ native: req, req, res, originalUrl: req.url ?? "/", parsedBody: req.body });
  const refusal = notForSale(plain.method, plain.header, true);
  const admission = refusal
    ? { reply: refusal }
    : await admit({ ...plain, native: toNextRequest(plain, maxBodyBytes) });
  const earlierHeaders = toHeaderList(res.getHeaders());
  if ("reply" in admission) return sendReply(res, admission.reply, earlierHeaders);
  if ("covered" in admission)
    return void (await handler(Object.assign(req, handlerFields(admission.covered))));

  const { grant } = admission;
  let work: Promise<unknown> | undefined;
  const finish = lingering(grant, (task) => {
    work = task;
  });
  try {
    if (holdResponseFor(res, { ...grant, finish }, earlierHeaders))
      await handler(Object.assign(req, handlerFields(grant)));
  } catch (error) {
    // An answer that was complete before the throw still leaves, as it does with no paywall.
    if (!res.writableEnded) grant.handlerFailed();
    // Next would end a body that has begun with the words of its error page, as if that were the whole answer.
    if (res.headersSent && !res.writableEnded) res.destroy();
    throw error;
  }
  // `after()` does not work here, and a serverless host may stop once this resolves.
  await work;
}

/** Price functions and hooks get a `NextRequest` on every kind of route. Reading its body leaves the handler's alone. */
function toNextRequest(incoming: Incoming<unknown>, maxBodyBytes: number): NextRequest {
  const { method, protocol, host, target } = incoming;
  const names = incoming.headerNames().filter((name) => !name.startsWith(":"));
  const headers = names.map((name): [string, string] => [name, incoming.header(name) ?? ""]);
  const origin = URL.canParse(`${protocol}://${host}`)
    ? new URL(`${protocol}://${host}`).origin
    : "http://localhost";
  if (method === "GET" || method === "HEAD") return new NextRequest(origin + target, { method, headers });

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const read = await incoming.peekBody(maxBodyBytes);
    if (!read?.complete)
      throw new RangeError("The request's body is larger than maxBodyBytes, or has been read.");
    controller.enqueue(read.bytes);
    controller.close();
  }
  const body = new ReadableStream({ pull }, { highWaterMark: 0 });
  return new NextRequest(origin + target, { method, headers, body, duplex: "half" });
}
