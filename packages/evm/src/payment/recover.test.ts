import fc from "fast-check";
import { hashTypedData, toFunctionSelector, toHex } from "viem";
import { privateKeyToAddress, sign } from "viem/accounts";
import { expect, test } from "vitest";
import { TRANSFER_BY_KEY_SELECTOR } from "../exact/call";
import { authorizationDigest } from "../exact/digest";
import { authorizationTypedData } from "../exact/typed-data";
import { loadNativeRecover, recoverPortably } from "./recover";

const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
const bytes = (size) => fc.uint8Array({ minLength: size, maxLength: size }).map(toHex);
const toWord = (number) => toHex(number, { size: 32 });
const word = fc.oneof(
  bytes(32),
  fc.constantFrom(0n, 1n, ORDER - 1n, ORDER, ORDER + 1n, 2n ** 256n - 1n).map(toWord),
);
const native = loadNativeRecover();
const outcome = (recover, hash, signature) => recover(hash, signature).catch(() => "none");

// The package has binaries for these. Elsewhere the portable code is all there is.
const hasBinary = ["linux x64", "darwin arm64", "win32 x64"].includes(`${process.platform} ${process.arch}`);

test.runIf(hasBinary)("native and portable code both recover the signer", async () => {
  await fc.assert(
    fc.asyncProperty(fc.bigInt(1n, ORDER - 1n).map(toWord), word, async (privateKey, hash) => {
      const { r, s, v } = await sign({ hash, privateKey });
      const signature = { r, s, v: Number(v) };
      const signer = privateKeyToAddress(privateKey).toLowerCase();
      expect([await native(hash, signature), await recoverPortably(hash, signature)]).toEqual([
        signer,
        signer,
      ]);
    }),
  );
});

test.runIf(hasBinary)("they agree on any bytes, a signature or not", async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(
      word,
      fc.record({ r: word, s: word, v: fc.constantFrom(27, 28) }),
      async (hash, signature) => {
        const portable = await outcome(recoverPortably, hash, signature);
        expect(await outcome(native, hash, signature)).toBe(portable);
        seen.add(portable === "none");
      },
    ),
    { numRuns: 500 },
  );
  expect(seen.size).toBe(2);
});

test("the digest and the selector are viem's", () => {
  const uint = fc.bigInt(0n, 2n ** 256n - 1n).map(String);
  const address = bytes(20);
  const text = fc.string({ unit: "binary" });
  fc.assert(
    fc.property(
      fc.record({ name: text, version: text, chainId: fc.integer({ min: 1 }), verifyingContract: address }),
      fc.record({
        from: address,
        to: address,
        value: uint,
        validAfter: uint,
        validBefore: uint,
        nonce: word,
      }),
      (domain, authorization) => {
        expect(authorizationDigest(domain, authorization)).toBe(
          hashTypedData(authorizationTypedData(domain, authorization)),
        );
      },
    ),
  );
  expect(TRANSFER_BY_KEY_SELECTOR).toBe(
    toFunctionSelector(
      "transferWithAuthorization(address,address,uint256,uint256,uint256,bytes32,uint8,bytes32,bytes32)",
    ),
  );
});
