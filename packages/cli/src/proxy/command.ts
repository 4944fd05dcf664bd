import type { Command } from "../command";

export const proxyCommand: Command = { summary: "", flags: {}, run: async () => {} };
