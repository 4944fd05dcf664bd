export { checkout } from "./checkout";
export type { CheckoutOptions, CheckoutToken } from "./options";
