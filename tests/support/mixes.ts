import { readReceipt } from "@tollway/client";
import { paywall } from "@tollway/express";
import express from "express";
import { expect, test, vi } from "vitest";
import { listen } from "./http";
import { officialFacilitator, officialFetch, officialPaywall } from "./official";
import { CENT, serveForTest } from "./world";

const vendors = ["ours", "official"];
export const eightVendorMixes = vendors.flatMap((buyer) =>
  vendors.flatMap((seller) => vendors.map((facilitator) => ({ buyer, seller, facilitator }))),
);

export function eightMixes(newMarket, family) {
  test.each(eightVendorMixes)(
    "buyer $buyer, seller $seller, facilitator $facilitator: pays exactly once",
    async (mix) => {
      const market = await newMarket();
      const facilitator = await (mix.facilitator === "ours"
        ? serveForTest(market.facilitator)
        : officialFacilitator(family));
      const gate =
        mix.seller === "ours"
          ? paywall({ payTo: market.payTo, facilitator })("$0.01")
          : officialPaywall(family, market, facilitator);
      const handler = vi.fn((_req, res) => res.json({ forecast: "sunny" }));
      const { url } = await listen(express().get("/item", gate, handler));
      const paidFetch = mix.buyer === "ours" ? market.client.fetch : await officialFetch(family, market);
      const before = await market.held();

      const response = await paidFetch(`${url}/item`);

      expect(await response.json()).toEqual({ forecast: "sunny" });
      expect(readReceipt(response)).toMatchObject({
        success: true,
        payer: market.payer,
        network: market.network,
      });
      expect(handler).toHaveBeenCalledOnce();
      expect([await market.held(), await market.earned()]).toEqual([before - CENT, CENT]);
    },
  );
}
