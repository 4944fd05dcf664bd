import { notFound, redirect } from "next/navigation";
import { pay } from "@/pay";

export const GET = pay("$0.01", async (request, { params }: RouteContext<"/api/items/[id]">) => {
  const { id } = await params;
  if (id === "missing") notFound();
  if (id === "moved") redirect("/download;v=1?token=GOODS");
  if (id === "broken") throw new Error("Broken on purpose.");
  if (id === "refused") return new Response("No", { status: 422 });
  const { payment, caller, nextUrl } = request;
  return Response.json({ id, payer: payment.payer, via: caller.via, q: nextUrl.searchParams.get("q") });
});

export const DELETE = pay({ price: "$0.01", settle: "before" }, async (_request, { params }) =>
  (await params).id === "missing" ? notFound() : new Response(null, { status: 204 }),
);
