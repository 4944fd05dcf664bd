import { once } from "node:events";
import { sqliteStore } from "@tollway/store/sqlite";
import { start } from "./start.js";

const store = sqliteStore("docs-bot.db");
const { url, chain, stop } = await start({ store, port: Number(process.env.PORT ?? 3000) });

console.log(`Listening on ${url}`);
console.log(`Solana sandbox: ${chain.rpcUrl}`);
console.log(`A wallet with play money there: [${chain.buyer.secretKey}]`);

await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
await stop();
await store.close();
