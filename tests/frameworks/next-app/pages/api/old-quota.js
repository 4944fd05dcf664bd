import { PIXEL } from "@/content";
import { pay } from "@/pay";

export default pay.apiRoute({ price: "$0.04", free: "1/day" }, (_req, res) =>
  res.setHeader("content-type", "image/gif").send(Buffer.from(PIXEL, "base64")),
);
