import { paywall } from "@tollway/hono";
import { Hono } from "hono";

// The paywall is made at global scope, as users will make it. The test's bundler fills in SETTINGS.
const { payTo, facilitator } = SETTINGS;
const errors = [];
const pay = paywall({ payTo, facilitator, hooks: { onError: (error) => void errors.push(String(error)) } });
const metered = pay({ price: "$0.10", schemes: ["upto"] });

function words(meter, count) {
  let sent = 0;
  return new ReadableStream({
    async pull(controller) {
      await scheduler.wait(20);
      if (sent++ < count && meter.tryAdd("$0.0001")) controller.enqueue(new TextEncoder().encode("word "));
      else controller.close();
    },
  });
}

export default new Hono()
  .onError((_error, c) => c.text("Broken", 500))
  .get("/runtime", (c) => c.json({ agent: navigator.userAgent, node: [typeof process, typeof Buffer] }))
  .get("/errors", (c) => c.json(errors))
  .get("/payments/:id", pay.status())
  .get("/weather", pay("$0.01"), (c) => c.json({ payer: c.get("payment").payer }))
  .post("/echo", pay({ price: async (_c, body) => `$0.0${(await body.text()).length}` }), async (c) =>
    c.text(await c.req.text()),
  )
  .get("/broken", pay("$0.01"), () => {
    throw new Error("Broken");
  })
  .get("/later", pay({ price: "$0.01", settle: "background" }), (c) => c.text("now"))
  .get("/words/:count", metered, (c) => c.body(words(c.get("meter"), Number(c.req.param("count")))));
