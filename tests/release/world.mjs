import { START, stopClock } from "./clock.mjs";
import { redisServer } from "./stores/redis.mjs";
import { sqliteFile } from "./stores/sqlite.mjs";

export const BACKENDS = {
  sqlite: { start: sqliteFile, extension: "sql" },
  redis: { start: redisServer, extension: "jsonl" },
};

// Their names do not clash, so a scenario gets them as one object.
const ENTRY_POINTS = [
  "client",
  "core",
  "evm/client",
  "evm/facilitator",
  "facilitator",
  "keystore",
  "langgraph",
  "sandbox",
  "server",
  "sign-in",
  "store/redis",
  "store/sqlite",
  "svm/client",
  "svm/facilitator",
];

/** The public API of one version of Tollway. `load` imports a subpath, and `bin` is the built command. */
export async function loadTollway(load, bin) {
  return Object.assign({ bin }, ...(await Promise.all(ENTRY_POINTS.map(load))));
}

/** One version of Tollway, a real store and a stopped clock: empty, or as a recording left them. */
export async function openWorld(tollway, backendName, { dump, time = START } = {}) {
  const backend = await BACKENDS[backendName].start(dump);
  const clock = stopClock(time);
  const store = backend.open(tollway);
  const endings = [clock.restore, backend.close, () => store.close()];
  return {
    tollway,
    backend,
    store,
    atEnd: (ending) => void endings.push(ending),
    /** Closes it with the world. */
    own(thing) {
      endings.push(() => thing.close());
      return thing;
    },
    async advance(ms) {
      clock.time += ms;
      await backend.age(ms);
    },
    async close() {
      while (endings.length > 0) await endings.pop()();
    },
  };
}
