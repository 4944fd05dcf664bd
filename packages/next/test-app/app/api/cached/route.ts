import { pay } from "@/pay";

export const revalidate = 3600;
export const GET = pay("$0.01", () => new Response("GOODS", { headers: { "cache-control": "s-maxage=60" } }));
