import type { PaidRequest } from "@tollway/next";
import { pay } from "@/pay";

const echo = async (request: PaidRequest) =>
  Response.json({
    text: await request.text(),
    q: request.nextUrl.searchParams.get("q"),
    cookie: request.cookies.get("c")?.value,
  });

export const POST = pay({ price: async (request) => `$0.0${(await request.text()).length}` }, echo);
export const PUT = pay({ price: async (_request, body) => `$0.0${(await body.text()).length}` }, echo);
