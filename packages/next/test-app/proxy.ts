import { type NextRequest, NextResponse } from "next/server";
import { pay } from "@/pay";

function own(request: NextRequest): Response | undefined {
  const url = request.nextUrl.clone();
  if (url.searchParams.has("banned")) return new Response("Banned", { status: 403 });
  if (url.pathname !== "/alias") return undefined;
  url.pathname = "/paid/live";
  const headers = new Headers(request.headers);
  headers.set("x-note", "aliased");
  const response = NextResponse.rewrite(url, { request: { headers } });
  response.cookies.set("seen", "1");
  return response;
}

export const proxy = pay.routes(
  {
    "GET /paid/*": "$0.01",
    "/paid/sample": false,
    "/paid/quota": { price: "$0.01", free: "1/day" },
    "/api/twice": "$0.01",
  },
  own,
);

export const config = { matcher: ["/((?!open$).*)"] };
