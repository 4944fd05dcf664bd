import { exact } from "./exact";
import { isEvm, type Scheme } from "./scheme";

export const legacy: Scheme = {
  ...exact,
  worksOn: isEvm,
  isServedBy: (kind) => typeof kind.extra?.spender === "string",
  addedLength: () => 60,
  offer: (offer, { asset }) =>
    asset.transferMethod === "native" ? undefined : { ...offer, extra: { tokenType: "legacy" } },
};
