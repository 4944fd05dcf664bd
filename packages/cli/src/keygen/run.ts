import { rm } from "node:fs/promises";
import { base58 } from "@scure/base";
import { generateKeyPair } from "@tollway/core";
import type { Flags } from "../command";
import { EXIT } from "../exit";
import { onlyArgument } from "../input/arguments";
import { flagSetting } from "../input/variables";
import { cannotWrite, createPrivateFile } from "../output/new-file";
import { note, printJson, printLines, table } from "../output/print";
import { UsageError } from "../usage-error";

interface NewKey {
  privateKey: string;
  /** The secret as a file holds it, where that differs. */
  inFile?: string;
  address?: string;
  publicKey?: string;
}

const makers = new Map<string, () => Promise<NewKey>>([
  [
    "evm",
    async () => {
      const { generatePrivateKey, privateKeyToAddress } = await import("viem/accounts");
      const privateKey = generatePrivateKey();
      return { privateKey, address: privateKeyToAddress(privateKey) };
    },
  ],
  [
    "solana",
    async () => {
      const { secretKey, publicKey } = (await import("@solana/web3.js")).Keypair.generate();
      const inFile = JSON.stringify([...secretKey]);
      return { privateKey: base58.encode(secretKey), inFile, address: publicKey.toBase58() };
    },
  ],
  ["rsa", generateKeyPair],
]);

export async function runKeygen(flags: Flags, args: readonly string[]): Promise<number> {
  const type = onlyArgument("keygen", "evm, solana or rsa", args).toLowerCase();
  const make = makers.get(type);
  if (!make) throw new UsageError("keygen makes one of: evm, solana, rsa.");
  const file = flagSetting(flags, "out")?.value as string | undefined;
  const { privateKey, inFile = privateKey, address, publicKey } = await make();

  if (file === undefined) {
    if (flags.json) await printJson({ type, address, publicKey, privateKey });
    else {
      await printLines(privateKey.trim().split("\n"));
      note(...(publicKey?.trim().split("\n") ?? table([["Address", address]])));
    }
    return EXIT.ok;
  }
  const publicFile = publicKey && `${file}.pub`;
  await writeAll({ [file]: inFile, ...(publicFile && { [publicFile]: publicKey }) });
  if (flags.json) await printJson({ type, address, publicKey, file, publicFile });
  else
    await printLines(
      table([
        ["Address", address],
        ["Secret key", file],
        ["Public key", publicFile],
      ]),
    );
  return EXIT.ok;
}

/** All or none: half a pair is worse than no key. */
async function writeAll(files: Record<string, string | undefined>): Promise<void> {
  const created: string[] = [];
  try {
    for (const [path, text] of Object.entries(files)) {
      const file = await createPrivateFile(path);
      created.push(path);
      await file
        .writeFile(`${text?.trim()}\n`)
        .then(() => file.sync())
        .catch((error: unknown) => Promise.reject(cannotWrite(path, error)))
        .finally(() => file.close());
    }
  } catch (error) {
    await Promise.all(created.map((path) => rm(path, { force: true })));
    throw error;
  }
}
