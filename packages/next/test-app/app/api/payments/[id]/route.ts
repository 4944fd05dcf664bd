import { pay } from "@/pay";

export const GET = pay.status();
