// Written by `pnpm api`.

declare module "@tollway/sign-in" {
    export { type SignInOptions };
    export { type VerifyMessage };
    export { signInWithX };
}

import { Extension } from "@tollway/core";

interface SignInOptions {
    accessSeconds?: number;
    statement?: string;
    verifyMessage?: VerifyMessage;
}

type VerifyMessage = (signed: {
    address: `0x${string}`;
    message: string;
    signature: `0x${string}`;
}, network: string) => boolean | Promise<boolean>;

declare function signInWithX(options?: SignInOptions): Extension;
