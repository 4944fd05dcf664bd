import { expect, test } from "vitest";
import { listen } from "../../../../tests/support/http";
import { createMetrics, MAX_OWNERS } from "./metrics";

test("there is a limit to the owners that get a label", async () => {
  const metrics = createMetrics();
  for (let n = 0; n < MAX_OWNERS + 5; n++) metrics.socketOpened({ owner: `o${n}`, plan: true } as never);
  metrics.socketOpened({ owner: "0xwallet", plan: false } as never);
  const text = await (await fetch(`${(await listen(metrics.listener(undefined))).url}/metrics`)).text();
  expect(text.match(/^tollway_proxy_websockets\{/gm)).toHaveLength(MAX_OWNERS + 2);
  expect(text).toContain('{owner="(other)"} 5');
});
