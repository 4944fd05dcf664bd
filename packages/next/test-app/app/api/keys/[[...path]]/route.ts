import { keyed } from "@/pay";

export const GET = keyed.admin();
