import { Socket } from "node:net";
import fc from "fast-check";

// A fixed seed keeps property tests repeatable. Set SEED to explore.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 402) });

// The official packages default to public URLs. Nothing in a test may leave this machine.
const connect = Socket.prototype.connect;
Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const host = (typeof first === "object" ? first.host : typeof second === "string" && second) || "localhost";
  if (!/^(localhost|127(\.\d+){3}|::1)$/.test(host)) throw new Error(`Tests may not connect to ${host}.`);
  return connect.apply(this, args);
};
