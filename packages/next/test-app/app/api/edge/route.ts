import { pay } from "@/pay";

export const runtime = "edge";
export const GET = pay("$0.01", () => new Response("GOODS"));
