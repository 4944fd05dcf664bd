import { keyed } from "@/pay";

export const POST = keyed.topUp({ amount: "$0.05" });
