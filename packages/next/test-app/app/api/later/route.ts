import { pay } from "@/pay";

export const GET = pay({ price: "$0.01", settle: "background" }, () => new Response("GOODS"));
