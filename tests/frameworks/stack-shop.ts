import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient, readQuote } from "@tollway/client";
import { memoryStore } from "@tollway/core";
import { approve, evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { createFacilitator } from "@tollway/facilitator";
import { createKeystore } from "@tollway/keystore";
import { createWalletClient, http, publicActions } from "viem";
import { afterAll, beforeAll, vi } from "vitest";
import { deferred } from "../support/http";
import { CENT, useEvm } from "../support/world";
import { call } from "./stack-client";
import { writeFiles } from "./stack-goods";

const FUNDS = 100n * CENT;
// Instances of one shop have ports of their own, and a payment is for one URL.
const PUBLIC_URL = "http://shop.test";

/**
 * One chain and one facilitator for the calling file. Gives a function that opens a shop with a buyer of its own.
 * It takes the test's context, since the global `onTestFinished` does not know which concurrent test is calling.
 */
export function useShops() {
  const evm = useEvm();
  let facilitator;
  let root;
  beforeAll(() => {
    const chain = evmChain({ network: evm.network, rpcUrl: evm.rpcUrl, signers: [evm.facilitator] });
    facilitator = createFacilitator({ chains: [chain] });
    root = mkdtempSync(join(tmpdir(), "tollway-test-"));
    writeFiles(root);
  });
  afterAll(async () => {
    await facilitator.close();
    rmSync(root, { recursive: true });
  });

  return async (context, server, stack) => {
    const buyer = await newBuyer(evm);
    const { store, isBusy } = watchedStore();
    const options = { payTo: { [evm.network]: evm.seller.address }, store, publicUrl: PUBLIC_URL };
    const open = (more) =>
      openInstance(context, {
        server,
        stack,
        root,
        facilitator,
        isBusy,
        options,
        ...more,
      });
    const shop = await open();
    return {
      ...shop,
      ...buyer,
      isBusy,
      /** Starts another instance on the same store. */
      another: open,
      /** The headers of a payment, not yet sent. */
      async sign(path, init, edit = (quote) => quote) {
        const { status, headers, body } = await shop.get(path, init);
        const quote = await readQuote(new Response(body, { status, headers }));
        return (await buyer.client.createPayment(edit({ ...quote, url: PUBLIC_URL + path }))).headers;
      },
    };
  };
}

async function newBuyer(evm) {
  const account = await evm.createWallet({ usdc: "$1", gas: true });
  return {
    client: createClient({ wallets: [evmWallet(account)] }),
    charged: async () => FUNDS - (await evm.balanceOf(account.address)),
    /** Makes a payment that has been verified fail at settlement. */
    spoil: () => evm.callUsdcAsOwner("blacklist", account.address),
    /** Lets it pay on a metered route. */
    approve() {
      const wallet = createWalletClient({
        account,
        chain: evm.chain,
        transport: http(),
        pollingInterval: 20,
      });
      return approve(wallet.extend(publicActions), { network: evm.network, asset: evm.usdc, amount: FUNDS });
    },
  };
}

async function openInstance(
  context,
  { server, stack, root, facilitator, isBusy, options, timeoutMs = 600_000 },
) {
  const { at, pause, passes, resumeAll } = stages();
  const errors = [];
  const pay = server.paywall({
    ...options,
    keystore: stack.includes("key") ? createKeystore({ store: options.store, env: {} }) : undefined,
    hooks: { onError: (error) => void errors.push(error), onBeforeSettle: () => at("approval") },
    facilitator: {
      getSupported: () => facilitator.getSupported(),
      verify: (...order) => at("verification").then(() => facilitator.verify(...order)),
      settle: (...order) => at("settlement").then(() => facilitator.settle(...order)),
    },
  });
  const { isHttp2 } = server;
  const listener = await server.build({ pay, stack, at, root, timeoutMs, isHttp2 });
  const sockets = [];
  const closings = [];
  listener.on("connection", (socket) => sockets.push(socket));
  listener.prependListener("request", (_req, res) =>
    closings.push(new Promise((done) => res.once("close", done))),
  );
  await once(listener.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${listener.address().port}`;

  const calls = [];
  function start(path, init) {
    calls.push(call(origin, path, { ...init, isHttp2 }));
    return calls.at(-1);
  }
  function dropConnections() {
    for (const socket of sockets) socket.destroy();
  }
  context.onTestFinished(async () => {
    resumeAll();
    for (const { leave } of calls) leave();
    dropConnections();
    listener.close();
    await pay.close();
  });

  const idle = () => until(async () => !(await isBusy()));
  return {
    pay,
    origin,
    errors,
    pause,
    start,
    dropConnections,
    get: (path, init) => start(path, init).read(),
    /** Sends a payment again, once the request that last had it has let go. */
    resend: (path, init) =>
      until(async () => {
        const answer = await start(path, init).read();
        return answer.status !== 409 && answer;
      }),
    /** Resolves when the server has seen every request so far end, whichever way. */
    seenOff: () => Promise.all(closings),
    runs: () => passes("handler"),
    idle,
    async ledger() {
      await idle();
      return (await pay.payments.list()).payments.map(({ state }) => state);
    },
  };
}

/** `isBusy` says whether any request holds a payment's lease. */
function watchedStore() {
  const store = memoryStore();
  const leases = new Set();
  const compareAndSet = store.compareAndSet.bind(store);
  store.compareAndSet = (key, ...rest) => {
    if (/^payment:.*:lease$/.test(key)) leases.add(key);
    return compareAndSet(key, ...rest);
  };
  const isBusy = async () => (await Promise.all([...leases].map((key) => store.get(key)))).some(Boolean);
  return { store, isBusy };
}

/** Gives up before a lease would lapse by itself, so that "at once" is part of what it checks. */
const until = (check) => vi.waitUntil(check, { timeout: 20_000, interval: 10 });

/** The app awaits `at(stage)`. `pause(stage)` holds up the next request to get there. */
function stages() {
  const passed = [];
  const waiting = new Map();
  const resumes = [];
  return {
    async at(stage) {
      passed.push(stage);
      const stop = waiting.get(stage);
      waiting.delete(stage);
      await stop?.();
    },
    pause(stage) {
      const [reached, resumed] = [deferred(), deferred()];
      waiting.set(stage, () => reached.resolve(true) ?? resumed.promise);
      resumes.push(resumed.resolve);
      return { reached: reached.promise, resume: resumed.resolve };
    },
    passes: (stage) => passed.filter((name) => name === stage).length,
    resumeAll() {
      for (const resume of resumes) resume();
    },
  };
}
