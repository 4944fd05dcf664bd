import { adapterContract } from "../support/contract";
import { evmMarket, useEvm } from "../support/world";

const evm = useEvm();

adapterContract(() => evmMarket(evm));
