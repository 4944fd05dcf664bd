import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startSandbox } from "@tollway/sandbox";
import { freePort, startRedis } from "../support/redis.mjs";
import { audit, isOnChain } from "./audit.mjs";
import { eventLog } from "./events.mjs";
import { httpLink, tcpLink } from "./links.mjs";
import { seeded } from "./random.mjs";

/**
 * Two sellers and two facilitators on one Redis and both chains, with faults on every hop.
 * The seed fixes the sequence of faults; which message meets which depends on timing.
 */
export async function simulate({ calls, seed = 402, claim = true, concurrency = 48, disruptEveryMs = 3000 }) {
  const cleanups = [];
  const keep = (thing, end) => cleanups.push(() => thing[end]()) && thing;
  try {
    const folder = mkdtempSync(join(tmpdir(), "tollway-simulation-"));
    cleanups.push(() => rmSync(folder, { recursive: true }));
    const events = join(folder, "events");
    const log = eventLog(events);
    log.add("begin");
    const faults = {};
    const count = (name) => Object.assign(faults, { [name]: (faults[name] ?? 0) + 1 });
    const world = {
      sandbox: keep(await startSandbox(), "stop"),
      redis: keep(await startRedis(), "stop"),
      events,
      log,
      count,
      keep,
      seed,
    };

    const processes = await deploy(world, { calls, claim, concurrency });
    const { done } = processes.buyer;
    await Promise.all([done, disrupt(world, processes, done, disruptEveryMs)]);
    // Lets late duplicates land, so that the audit sees any charge that they cause.
    await sleep(7000);
    return { calls, seed, ...(await audit(world.sandbox, world.redis, log.read())), faults };
  } finally {
    for (const cleanup of cleanups.reverse()) await cleanup();
  }
}

async function deploy(world, { calls, claim, concurrency }) {
  const { sandbox, redis, log, count, keep, seed } = world;
  const { evm, svm } = sandbox;
  const link = async (make, name, options) =>
    `127.0.0.1:${keep(await make({ name, count, random: seeded(`${seed} ${name}`), ...options }), "close").port}`;
  const toNode = async (name, { rpcUrl }) =>
    `http://${await link(httpLink, name, { ports: [Number(new URL(rpcUrl).port)], rate: 0.01 })}`;
  const [sellerPorts, facilitatorPorts] = [
    [await freePort(), await freePort()],
    [await freePort(), await freePort()],
  ];

  async function onAnswer({ method, url, headers }, answer, send) {
    const content = /content (\d+|stolen)/.exec(answer.body)?.[0];
    if (!content) return;
    log.add("left", { url, content, paid: await isOnChain(sandbox, answer.headers["payment-response"]) });
    // Someone who has seen the payment tries it on another resource.
    if (url.endsWith("7")) send({ method, url: "/after/stolen", headers });
  }

  const redisUrl = `redis://${await link(tcpLink, "Redis", { port: redis.port, rate: 0.001 })}`;
  const facilitatorUrl = `http://${await link(httpLink, "seller to facilitator", { ports: facilitatorPorts, rate: 0.05 })}`;
  const sellerUrl = `http://${await link(httpLink, "buyer to seller", { ports: sellerPorts, rate: claim ? 0.1 : 0.5, onAnswer })}`;
  const [evmRpc, svmRpc] = [
    await toNode("facilitator to EVM", evm),
    await toNode("facilitator to Solana", svm),
  ];
  const payTo = { [evm.network]: evm.seller.address, [svm.network]: svm.seller.publicKey.toBase58() };

  const processes = {};
  for (const n of [0, 1]) {
    const key = (await evm.createWallet({ gas: true })).privateKey;
    const chains = {
      evm: { rpcUrl: evmRpc, key },
      svm: { rpcUrl: svmRpc, key: [...svm.facilitator.secretKey] },
    };
    processes[`facilitator ${n}`] = await supervise(world, "facilitator", {
      port: facilitatorPorts[n],
      redisUrl,
      ...chains,
    });
    processes[`seller ${n}`] = await supervise(world, "seller", {
      port: sellerPorts[n],
      redisUrl,
      facilitatorUrl,
      payTo,
      claim,
      seed: `${seed} ${n}`,
    });
  }
  const wallets = {
    evm: { key: evm.buyer.privateKey },
    svm: { rpcUrl: await toNode("buyer to Solana", svm), key: [...svm.buyer.secretKey] },
  };
  return {
    ...processes,
    buyer: await supervise(world, "buyer", { sellerUrl, calls, concurrency, ...wallets }),
  };
}

async function supervise({ events, log, keep }, role, config) {
  let child;
  let onDone;
  const handle = {
    done: new Promise((resolve) => {
      onDone = resolve;
    }),
    async start() {
      child = fork(new URL(`${role}.mjs`, import.meta.url), [JSON.stringify({ ...config, events })], {
        execArgv: [],
      });
      child.on("message", (message) => message === "done" && onDone());
      child.on("exit", (code, signal) => {
        if (signal === "SIGKILL") return;
        log.add("crashed", { role, code });
        onDone();
      });
      await Promise.race([once(child, "message"), once(child, "exit")]);
    },
    async kill() {
      if (!child.kill("SIGKILL")) return;
      log.add("killed", { victim: child.pid });
      await once(child, "exit");
    },
  };
  await keep(handle, "kill").start();
  return handle;
}

/** Kills processes and slows the chains, in shuffled rounds, until the buyer is done. */
async function disrupt({ sandbox: { evm, svm }, redis, count, seed }, processes, done, everyMs) {
  const random = seeded(`${seed} disruptions`);
  const kills = Object.entries({ ...processes, Redis: redis }).map(([name, { kill, start }]) => [
    `kill -9 ${name}`,
    () => kill().then(start),
  ]);
  const disruptions = [
    ...kills,
    [
      "slow blocks",
      async () => {
        svm.setLandingDelay(2500);
        await evm.setMining("manual");
        await sleep(3000);
        svm.setLandingDelay(0);
        await evm.setMining("instant");
      },
    ],
    ["expired blockhashes", () => svm.advanceSlots(151)],
  ];
  for (;;) {
    for (const [, [name, act]] of disruptions.map((each) => [random(), each]).sort(([a], [b]) => a - b)) {
      if (await Promise.race([done.then(() => true), sleep(random() * 2 * everyMs)])) return;
      count(name);
      await act();
    }
  }
}
