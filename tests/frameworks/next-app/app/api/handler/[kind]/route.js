import { Readable } from "node:stream";
import { HEADERS, partsOf, TEXT } from "@/answers";
import { pay } from "@/pay";
import { step } from "@/test-process";

export const GET = pay("$0.01", async (request, { params }) => {
  const { kind } = await params;
  await step("handler");
  if (kind === "broken") throw new Error("Broken on purpose.");
  if (kind !== "json") {
    const body = Readable.toWeb(Readable.from(partsOf(kind), { objectMode: false }));
    return new Response(body, { headers: HEADERS[kind] });
  }
  const headers = { etag: '"1"' };
  if (request.headers.get("if-none-match") === headers.etag)
    return new Response(null, { status: 304, headers });
  return Response.json(TEXT, { headers });
});
