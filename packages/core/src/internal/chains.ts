export { refusal } from "../chains/chain";
export { createHolds, type Holds } from "../chains/holds";
export { type Endpoint, type RpcCall, rpcEndpoint } from "../chains/json-rpc";
export { jsonPoster, type Transport } from "../chains/post-json";
