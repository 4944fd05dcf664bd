import type { Hex } from "viem";
import type { Authorization, TokenDomain } from "./typed-data";

export interface Eip3009Payment {
  payer: string;
  authorization: Authorization;
  domain: TokenDomain;
  signature: Hex;
}
