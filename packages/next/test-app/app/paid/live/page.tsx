import { headers } from "next/headers";
import { pay } from "@/pay";

export default async function Page() {
  const visitor = await pay.visitor();
  if (!visitor) return <p>Nobody</p>;
  const { path, caller, payment } = visitor;
  const facts = [path, caller.via, payment?.payer, payment?.amount, payment?.transaction];
  return <p>{`GOODS ${facts.join(" ")} ${(await headers()).get("x-note")}`}</p>;
}
