import { pay } from "@/pay";

export const GET = pay({ price: "$0.10", schemes: ["upto"] }, ({ meter }) => {
  let sent = 0;
  const words = new ReadableStream({
    async pull(controller) {
      await new Promise((resolve) => setTimeout(resolve, 10));
      if (sent++ < 3 && meter.tryAdd("$0.001")) controller.enqueue(new TextEncoder().encode("word "));
      else controller.close();
    },
  });
  return new Response(words);
});
