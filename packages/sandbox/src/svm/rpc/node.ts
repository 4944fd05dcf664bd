import type { Ledger } from "../ledger";
import type { Slots } from "../slots";
import type { Transit } from "../transit";
import type { Vm } from "../vm";

/** The parts of the chain that RPC methods work on. */
export interface SvmNode {
  vm: Vm;
  slots: Slots;
  ledger: Ledger;
  transit: Transit;
}
