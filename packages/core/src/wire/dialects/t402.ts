import { isObject, type JsonObject } from "../../data/json";
import type { Dialect } from "./dialect";
import { v1 } from "./v1";
import { v2 } from "./v2";

// t402 is x402 with another name for the version.

function renamed(base: Dialect, version: number, dialect: "t402" | "t402-v1"): Dialect {
  const read = (json: unknown): unknown =>
    isObject(json) ? { ...json, x402Version: json.t402Version } : json;
  const write = ({ x402Version, ...rest }: JsonObject): JsonObject => ({ t402Version: x402Version, ...rest });
  return {
    ...base,
    recognises: (message) => message.t402Version === version,
    parseChallenge: (json) => ({ ...base.parseChallenge(read(json)), dialect }),
    formatChallenge: (challenge) => write(base.formatChallenge(challenge)),
    parsePayment: (json) => ({ ...base.parsePayment(read(json)), dialect }),
    formatPayment: (payment) => write(base.formatPayment(payment)),
  };
}

export const t402: Dialect = renamed(v2, 2, "t402");
export const t402V1: Dialect = renamed(v1, 1, "t402-v1");
