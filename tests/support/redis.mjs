// Plain JavaScript, because the simulation runs it without a compiler.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";

export const hasRedis = () => spawnSync("redis-server", ["--version"]).status === 0;

/** Below the range that the system hands out, so that nothing takes it while its owner restarts. */
export async function freePort() {
  for (;;) {
    const port = 10_000 + Math.floor(Math.random() * 20_000);
    const server = createServer().listen(port, "127.0.0.1");
    if (await once(server, "listening").catch(() => false))
      return once(server.close(), "close").then(() => port);
  }
}

/** A redis-server that writes every change to disk before it answers. */
export async function startRedis(...flags) {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), "tollway-redis-"))];
  let child;
  const killNow = () => child.kill("SIGKILL");
  const redis = {
    port,
    url: `redis://127.0.0.1:${port}`,
    signal: (name) => child.kill(name),
    async start() {
      const durable = ["--appendonly", "yes", "--appendfsync", "always", "--save", ""];
      child = spawn("redis-server", [
        "--bind",
        "127.0.0.1",
        "--port",
        `${port}`,
        "--dir",
        folder,
        ...durable,
        ...flags,
      ]);
      let log = "";
      await new Promise((resolve, reject) => {
        child.stdout.on("data", (chunk) => {
          log += chunk;
          if (log.includes("Ready to accept")) resolve();
        });
        child.on("error", reject).on("exit", () => reject(new Error(`redis-server stopped: ${log}`)));
      });
    },
    async kill() {
      if (killNow()) await once(child, "exit");
    },
    async stop() {
      process.off("exit", killNow);
      await redis.kill();
      rmSync(folder, { recursive: true, force: true });
    },
    async command(...args) {
      const client = new Redis(port, "127.0.0.1");
      return client.call(...args).finally(() => client.disconnect());
    },
  };
  process.once("exit", killNow);
  await redis.start();
  return redis;
}

export async function startCluster() {
  const nodes = [];
  for (const slots of [
    [0, 5460],
    [5461, 10_922],
    [10_923, 16_383],
  ]) {
    const bus = await freePort();
    const node = { ...(await startRedis("--cluster-enabled", "yes", "--cluster-port", `${bus}`)), bus };
    await node.command("CLUSTER", "ADDSLOTSRANGE", ...slots);
    for (const other of nodes) await node.command("CLUSTER", "MEET", "127.0.0.1", other.port, other.bus);
    nodes.push(node);
  }
  for (const node of nodes) {
    while (!(await node.command("CLUSTER", "INFO")).includes("cluster_state:ok")) await sleep(100);
  }
  return { nodes, stop: () => Promise.all(nodes.map((node) => node.stop())) };
}
