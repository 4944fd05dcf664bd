import { getNetwork } from "@tollway/core";
import { alternate, load, request } from "./load.mjs";
import { start } from "./process.mjs";
import { startFacilitator } from "./verify.mjs";

const REQUESTS = 10_000;
const CANNED = "a canned 402";

export function startSeller(chain, facilitator, options) {
  return start("seller-process.mjs", {
    network: getNetwork(chain.network).id,
    payTo: chain.seller.address,
    facilitator: facilitator.url,
    ...options,
  });
}

/** Goes round the paths, so that every route is asked for. */
function asking(servers, status, paths, count = REQUESTS) {
  const requests = paths.map((path) => request(path));
  const expected = new RegExp(`^HTTP/1.1 ${status}`);
  let sent = 0;
  const next = () => requests[(sent++ * 7919) % requests.length];
  return async (round) => {
    const server = servers[round % servers.length];
    // A process that has been idle has shrunk its heap, and is slower at first.
    await load(server, count, next, expected);
    return load(server, count, next, expected);
  };
}

const numbered = (prefix, count) => Array.from({ length: count }, (_, at) => `${prefix}${at}`);
const priced = (routes) => numbered("/api/item-", routes);

async function challengeOf({ url }) {
  const response = await fetch(`${url}/api/item-0`);
  const own = [...response.headers].filter(
    ([name]) => !/^(date|connection|keep-alive|content-length)$/.test(name),
  );
  return { headers: Object.fromEntries(own), body: await response.text() };
}

export async function challenge(chain, report) {
  const facilitator = await startFacilitator("ours", "evm", chain);
  // Two processes of one program can differ by a fifth, so each side is three that take turns.
  const seller = (vendor, framework, routes = 1000, canned = undefined) =>
    Promise.all([1, 2, 3].map(() => startSeller(chain, facilitator, { vendor, framework, routes, canned })));

  for (const framework of ["hono", "express", "fastify"]) {
    const count = framework === "express" ? REQUESTS / 4 : REQUESTS;
    const [bare, ours] = [await seller("bare", framework), await seller("ours", framework)];
    const canned = await seller("canned", framework, 0, await challengeOf(ours[0]));
    const sides = {
      canned: asking(canned, 402, priced(1000), count),
      bare: asking(bare, 200, priced(1000), count),
      ours: asking(ours, 402, priced(1000), count),
      free: asking(ours, 200, numbered("/api/free-", 1000), count),
    };
    if (framework === "hono") {
      Object.assign(sides, {
        official: asking(await seller("official", framework), 402, priced(1000), REQUESTS / 5),
        few: asking(await seller("ours", framework, 10), 402, priced(10)),
        many: asking(await seller("ours", framework, 10_000), 402, priced(10_000)),
        varied: asking(ours, 402, numbered("/users/", REQUESTS)),
      });
    }
    const medians = await alternate(sides, { rounds: 9, warmUps: 3 });
    const { micros, rate } = medians.ours;
    const name = framework[0].toUpperCase() + framework.slice(1);
    if (framework === "hono") {
      report.less("CPU per 402, Hono, 1,000 routes", "µs", micros, medians.official.micros, "official", 6);
      report.within("The same", "µs", micros, medians.bare.micros, "bare route", 2);
      report.within("The same", "µs", micros, medians.canned.micros, CANNED);
      report.near("The same, 10 routes", "µs", medians.few.micros, micros, "1,000 routes", 1.2);
      report.near("The same, 10,000 routes", "µs", medians.many.micros, micros, "1,000 routes", 1.2);
      report.within(
        "The same, a URL that keeps changing",
        "µs",
        medians.varied.micros,
        medians.bare.micros,
        "bare route",
        2,
      );
    } else {
      report.more(`402s a second, ${name}`, "", rate, medians.bare.rate, "bare route");
      report.more("The same", "", rate, medians.canned.rate, CANNED);
    }
    report.more(`Free requests a second, ${name}`, "", medians.free.rate, medians.bare.rate, "bare route");
  }
}
