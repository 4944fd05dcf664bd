import { NextResponse } from "next/server";
import { pay } from "./pay";
import { step } from "./test-process";

const REWRITES = {
  "/alias": "/hidden",
  "/old-alias": "/unlisted",
  "/short": "/letters/x",
  "/both": "/letters/x",
  "/still": "/articles/x",
};

async function own({ nextUrl, headers }) {
  if (headers.has("x-session")) await step("auth");
  const destination = REWRITES[nextUrl.pathname.replace(/\/$/, "")];
  return destination && NextResponse.rewrite(new URL(nextUrl.basePath + destination, nextUrl.origin));
}

const QUOTA = { price: "$0.05", free: "1/day" };
const sections = ["articles", "reports", "notes", "letters"].flatMap((section) => [
  [`/${section}/*`, "$0.05"],
  [`/${section}/sample`, false],
  [`/${section}/cheap`, "$0.01"],
]);

export default pay.routes(
  {
    ...Object.fromEntries(sections),
    "/notes/quota": QUOTA,
    "/posts/x": "$0.05",
    "/alias": "$0.05",
    "/old-alias": "$0.05",
    "/both": "$0.05",
    "/cheap-door/*": "$0.01",
    "/api/listed-photo": QUOTA,
    "/api/quota": false,
  },
  own,
);
