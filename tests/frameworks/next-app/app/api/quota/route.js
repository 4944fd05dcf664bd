import { photo } from "@/content";
import { pay } from "@/pay";

export const GET = pay({ price: "$0.05", free: "1/day" }, photo);
