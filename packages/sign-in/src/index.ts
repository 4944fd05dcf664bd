export type { SignInOptions, VerifyMessage } from "./options";
export { signInWithX } from "./sign-in";
