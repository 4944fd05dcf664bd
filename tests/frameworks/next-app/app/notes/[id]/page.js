import { redirect } from "next/navigation";
import { Suspense } from "react";
import { contentOf } from "@/content";
import { pay } from "@/pay";
import { step } from "@/test-process";
import { Buttons } from "./buttons";

export async function generateMetadata({ params }) {
  await pay.guard("/notes/[id]", params);
  return { title: `About ${contentOf((await params).id)}` };
}

async function Later() {
  await step("stream");
  redirect(process.env.ELSEWHERE_URL);
}

export default async function Note({ params }) {
  const { caller, payment } = await pay.guard("/notes/[id]", params);
  const { id } = await params;
  if (id === "slow") await step("handler");
  if (id === "away") redirect(process.env.ELSEWHERE_URL);
  return (
    <main>
      <p>{`${contentOf(id)} by ${caller.via} ${payment?.payer}`}</p>
      <Buttons />
      <Suspense>{id === "away-later" && <Later />}</Suspense>
    </main>
  );
}
