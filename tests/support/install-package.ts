import { spawnSync } from "node:child_process";

/** Installs a Debian package when run as root. If it is still missing, CI fails and anyone else is told at the end. */
export function installOrSkip(name, isInstalled, skipped) {
  if (!isInstalled() && process.getuid?.() === 0) {
    const options = {
      stdio: ["ignore", "ignore", "inherit"],
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    };
    spawnSync("apt-get", ["update"], options);
    spawnSync("apt-get", ["install", "-y", "--no-install-recommends", name], options);
  }
  if (isInstalled()) return;
  if (process.env.CI)
    throw new Error(`${name} could not be installed, and CI may not skip the suites that need it.`);
  return () => void process.stderr.write(`\n${skipped}\n`);
}
