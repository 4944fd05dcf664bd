import { pay } from "@/pay";

export default async function Hidden() {
  await pay.guard("/hidden");
  return <p>GOODS</p>;
}
