import { pay } from "@/pay";

export const GET = pay("$0.01", () => new Response("GOODS"));
