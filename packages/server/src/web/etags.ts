import { X402Error } from "@tollway/core";
import { randomHex } from "@tollway/core/internal/data";
import { READS } from "../content";
import { type Admission, type Admit, mapVerdict } from "../grant";
import { errorReply, type HeaderList } from "../reply";

// Middleware further out, such as hono/etag, has read If-None-Match before the paywall can drop it. If the answer's
// ETag matches, or the one that it works out for an answer with none, it sends a 304 with no content and no receipt.

/** Gives a paid answer to a conditional request an ETag that cannot match. */
export function despiteEtags<Req>(admit: Admit<Req>): Admit<Req> {
  const step: Admit<Req> = async (incoming) => {
    const known = READS.includes(incoming.method) ? incoming.header("if-none-match") : undefined;
    if (known !== "*") return known ? retag(await admit(incoming), known) : admit(incoming);
    const message = "A priced route does not take If-None-Match: *, which every answer matches.";
    return { reply: errorReply(new X402Error("INVALID_REQUEST", message)) };
  };
  return Object.assign(step, { atOnce: admit.atOnce });
}

function retag(admission: Admission, known: string): Admission {
  function unmatched(status: number, headers: HeaderList): HeaderList {
    const own = headers.find(([name]) => name === "etag")?.[1].replace(/^W\//, "");
    if (status >= 300 || (own && !known.includes(own))) return headers;
    return [...headers.filter(([name]) => name !== "etag"), ["etag", `W/"${randomHex(8)}"`]];
  }
  if ("covered" in admission) return admission;
  if ("reply" in admission) {
    const { reply } = admission;
    return { reply: { ...reply, headers: unmatched(reply.status, reply.headers) } };
  }
  return {
    grant: mapVerdict(admission.grant, (verdict, { status }) =>
      "reply" in verdict ? verdict : { ...verdict, headers: unmatched(status, verdict.headers) },
    ),
  };
}
