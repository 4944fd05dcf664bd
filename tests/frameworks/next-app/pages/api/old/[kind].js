import { Readable } from "node:stream";
import { HEADERS, partsOf, TEXT } from "@/answers";
import { pay } from "@/pay";
import { step } from "@/test-process";

const price = async (request) => (request.method === "POST" ? (await request.json()).price : "$0.01");

export default pay.apiRoute({ price }, async (req, res) => {
  const { kind } = req.query;
  await step("handler");
  if (kind === "broken") throw new Error("Broken on purpose.");
  if (kind === "echo") return res.json({ body: req.body, payer: req.payment.payer });
  if (kind === "json") return res.json(TEXT);
  Readable.from(partsOf(kind)).pipe(res.writeHead(200, HEADERS[kind]));
});
