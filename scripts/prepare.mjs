// Bundles the `tollway` package for `npm pack` and for installs from a git URL.
// There npm installs the root manifest alone, so its devDependencies hold every optional peer, for the types.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const { npm_config_user_agent: agent = "", npm_command: command } = process.env;
const inCheckout = existsSync(".git");
const isWorkspaceInstall = agent.startsWith("pnpm") && inCheckout && !["pack", "publish"].includes(command);

// Output goes to stderr, because scripts read the tarball's name from `npm pack`'s stdout.
const run = (line) => execSync(line, { stdio: ["ignore", 2, 2] });

if (!isWorkspaceInstall) {
  if (!existsSync("node_modules/tsup")) run("npx -y pnpm@10 install --frozen-lockfile --ignore-scripts");
  run("node node_modules/tsup/dist/cli-default.js --silent");
}
