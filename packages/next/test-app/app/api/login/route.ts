import { cookies } from "next/headers";
import { pay } from "@/pay";

export const POST = pay("$0.01", async () => {
  (await cookies()).set("pass", "GOODS", { httpOnly: true });
  return new Response("Welcome");
});
