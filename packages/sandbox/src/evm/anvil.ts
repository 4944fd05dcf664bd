import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { BlockchainError, ConfigurationError } from "@tollway/core";

export interface Anvil {
  url: string;
  stop(): Promise<void>;
}

const START_TIMEOUT_MS = 30_000;

// The npm wrapper hides the pid and the exit code, so the platform package's binary is run directly.
function findBinary(): string {
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  try {
    const wrapper = createRequire(import.meta.url).resolve("@foundry-rs/anvil/package.json");
    const manifest = createRequire(wrapper).resolve(`@foundry-rs/anvil-${platform}/package.json`);
    return join(dirname(manifest), "bin", process.platform === "win32" ? "anvil.exe" : "anvil");
  } catch (cause) {
    throw new ConfigurationError(`No anvil binary is installed for ${platform}.`, {
      hint: "Reinstall with optional dependencies enabled.",
      cause,
    });
  }
}

export async function startAnvil(chainId: number, port: number): Promise<Anvil> {
  const flags = ["--host", "127.0.0.1", "--port", `${port}`, "--chain-id", `${chainId}`, "--accounts", "0"];
  const child = spawn(findBinary(), flags, { stdio: ["ignore", "pipe", "pipe"] });
  const kill = (): void => void child.kill("SIGKILL");
  const closed = once(child, "close").catch(() => {});
  const stop = async (): Promise<void> => {
    process.off("exit", kill);
    kill();
    await closed;
  };
  process.once("exit", kill);

  let timer: NodeJS.Timeout | undefined;
  try {
    const address = await new Promise<string>((resolve, reject) => {
      let output = "";
      const fail = (problem: string): void => reject(new BlockchainError(`anvil did not start: ${problem}`));
      const collect = (chunk: Buffer): void => {
        output = (output + chunk).slice(-2000);
        const listening = /Listening on (127\.0\.0\.1:\d+)\s/.exec(output)?.[1];
        if (listening) resolve(listening);
      };
      child.stdout.on("data", collect);
      child.stderr.on("data", collect);
      child.on("error", (error) => fail(error.message));
      child.on("close", () => fail(output.trim()));
      timer = setTimeout(fail, START_TIMEOUT_MS, "it timed out.");
    });
    // It logs every request and blocks on a full pipe, so keep draining.
    child.stdout.removeAllListeners("data").resume();
    return { url: `http://${address}`, stop };
  } catch (error) {
    await stop();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
