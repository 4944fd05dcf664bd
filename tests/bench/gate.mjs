import { startRedis } from "../support/redis.mjs";
import { alternate, load, request } from "./load.mjs";
import { start, stopAll } from "./process.mjs";

const REQUESTS = 2500;

export async function gate(chain, report) {
  const redis = await startRedis("--appendonly", "no");
  try {
    const options = { redisUrl: redis.url, payTo: { [chain.network]: chain.seller.address } };
    const [ours, peer] = await Promise.all(
      ["ours", "peer"].map((vendor) => start("gate-process.mjs", { vendor, ...options })),
    );
    const side = (server, way) => async () => {
      const bytes = request(`/${way}`, { headers: { "x-api-key": server.keys[way] } });
      const before = await server.ask("commands");
      const result = await load(server, REQUESTS, () => bytes, /^HTTP\/1.1 200/);
      return { ...result, commands: ((await server.ask("commands")) - before) / REQUESTS };
    };
    const medians = await alternate(
      {
        plan: side(ours, "plan"),
        credits: side(ours, "credits"),
        peer: side(peer, "plan"),
      },
      { rounds: 21, warmUps: 6 },
    );
    for (const [way, name] of [
      ["plan", "API key"],
      ["credits", "credits"],
    ]) {
      report.more(
        `Requests a second by ${name}, Redis`,
        "",
        medians[way].rate,
        medians.peer.rate,
        "rate-limiter-flexible",
      );
      // The history is written once a second, for all requests together.
      report.atMost(
        `Redis commands per request by ${name}`,
        "",
        Math.round(medians[way].commands * 10) / 10,
        1,
      );
    }
  } finally {
    await stopAll();
    await redis.stop();
  }
}
