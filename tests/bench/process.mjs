// Each side of a comparison runs in a process of its own, so that its CPU time is its own.
import { fork } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";

const running = new Set();

/** Starts a script in this folder, and resolves once it has called `ready`. */
export async function start(script, settings, execArgv = []) {
  const profile =
    process.env.PROFILE && settings.vendor === "ours"
      ? ["--cpu-prof", `--cpu-prof-dir=${process.env.PROFILE}`]
      : [];
  const child = fork(new URL(script, import.meta.url), [JSON.stringify(settings)], {
    execArgv: [...execArgv, ...profile],
  });
  const exited = once(child, "exit");
  async function ask(...message) {
    if (message.length > 0) child.send(message);
    const [reply] = await Promise.race([
      once(child, "message"),
      exited.then(() => Promise.reject(new Error(`${script} has ended.`))),
    ]);
    return reply;
  }
  async function stop() {
    running.delete(stop);
    if (child.connected) child.disconnect();
    await exited;
  }
  running.add(stop);
  return { ...(await ask()), ask, stop };
}

export const stopAll = () => Promise.all([...running].map((stop) => stop()));

export const settings = () => JSON.parse(process.argv[2]);

export function ready(facts, commands = {}) {
  const all = {
    cpu() {
      const { user, system } = process.cpuUsage();
      return user + system;
    },
    ...commands,
  };
  process.on("message", async ([name, ...args]) => process.send((await all[name](...args)) ?? null));
  process.on("disconnect", () => process.exit());
  process.send(facts);
}

export async function listen(listener) {
  const server = createServer({ keepAliveTimeout: 600_000 }, listener);
  await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

/** The heap and buffers that survive a collection. It needs `--expose-gc`. */
export async function heldBytes() {
  for (const _pass of [1, 2, 3]) {
    globalThis.gc();
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
