import * as z from "zod/mini";
import { isEvmAddress } from "../networks/address";

type Hex = `0x${string}`;

function hex(matches: (text: string) => boolean): z.ZodMiniType<Hex> {
  return z.custom<Hex>((value) => typeof value === "string" && matches(value));
}

export const addressSchema = hex(isEvmAddress);
export const bytes32Schema = hex((text) => /^0x[0-9a-fA-F]{64}$/.test(text));
/** A contract wallet's can be long. */
export const signatureSchema = hex((text) => /^0x([0-9a-fA-F]{2}){1,4096}$/.test(text));
