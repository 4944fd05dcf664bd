// Written by `pnpm api`.

declare module "@tollway/keystore" {
    export { type AuditEntry };
    export { type Caps };
    export { type IssuedKey };
    export { type KeyChanges };
    export { type KeyInfo };
    export { type KeyLocation };
    export { type KeyPage };
    export { type Keystore };
    export { type KeystoreOptions };
    export { type Limit };
    export { type LimitState };
    export { type NewKey };
    export { type Organisation };
    export { type Team };
    export { type Tier };
    export { type UsageField };
    export { type UsageQuery };
    export { type UsageRow };
    export { createKeystore };
    export { presetTiers };
}

import { Store } from "@tollway/core";

interface AuditEntry {
    at: number;
    action: string;
    route?: string;
    detail?: string;
    status?: number;
    amount?: string;
    endUser?: string;
}

interface Caps {
    hourly?: string;
    daily?: string;
}

interface IssuedKey extends KeyInfo {
    key: string;
}

interface KeyChanges {
    owner?: string;
    tier?: string | null;
    limits?: readonly Limit[] | null;
    plan?: boolean;
    scopes?: readonly string[];
    active?: boolean;
    expiresAt?: number | Date | null;
    team?: string | null;
    caps?: Caps | null;
}

interface KeyInfo {
    id: string;
    masked: string;
    owner: string;
    tier?: string;
    limits?: string[];
    plan: boolean;
    scopes: string[];
    active: boolean;
    createdAt?: number;
    expiresAt?: number;
    team?: string;
    caps?: Caps;
    source: "store" | "env" | "router" | "crypto-vision";
}

type KeyLocation = "x-api-key" | "bearer" | "query";

interface KeyPage {
    keys: KeyInfo[];
    total: number;
    next?: string;
}

interface Keystore {
    create(key: NewKey): Promise<IssuedKey>;
    list(page?: {
        after?: string;
        limit?: number;
    }): Promise<KeyPage>;
    inspect(keyOrId: string): Promise<KeyInfo | undefined>;
    update(keyOrId: string, changes: KeyChanges): Promise<KeyInfo>;
    rotate(keyOrId: string): Promise<IssuedKey>;
    revoke(keyOrId: string): Promise<KeyInfo>;
    reactivate(keyOrId: string): Promise<KeyInfo>;
    delete(keyOrId: string): Promise<boolean>;
    migrate(): Promise<{
        migrated: number;
        skipped: number;
    }>;
    authenticate(key: string): Promise<KeyInfo | undefined>;
    consume(key: KeyInfo): Promise<LimitState>;
    freeQuota(address: string): Promise<LimitState>;
    balance(keyOrId: string): Promise<string>;
    addCredits(keyOrId: string, amount: string, options?: {
        reference?: string;
    }): Promise<string>;
    setOrganisation(name: string, organisation?: Organisation): Promise<void>;
    setTeam(name: string, team: Team): Promise<void>;
    audit(keyOrId: string, page?: {
        after?: string;
    }): Promise<{
        entries: AuditEntry[];
        next?: string;
    }>;
    usage(query?: UsageQuery): Promise<UsageRow[]>;
    close(): Promise<void>;
}

interface KeystoreOptions {
    store?: Store;
    tiers?: Readonly<Record<string, Tier>>;
    defaultTier?: string;
    freeQuota?: readonly Limit[];
    keylessLimits?: readonly Limit[];
    payerLimits?: readonly Limit[];
    onStoreDown?: "deny" | "allow";
    env?: Readonly<Record<string, string | undefined>>;
    readKeyFrom?: readonly KeyLocation[];
    routerLayout?: boolean;
    cacheSize?: number;
    ipv6Subnet?: number;
    historyDays?: number;
    onError?: (error: unknown) => unknown;
}

type Limit = string;

interface LimitState {
    allowed: boolean;
    limit?: number;
    remaining?: number;
    resetAt?: number;
    windowSeconds?: number;
}

interface NewKey extends KeyChanges {
    owner: string;
    key?: string;
}

interface Organisation {
    caps?: Caps;
    endUserCaps?: Caps;
}

interface Team {
    organisation: string;
    caps?: Caps;
}

interface Tier {
    limits: readonly Limit[];
    prefix?: string;
}

type UsageField = "key" | "team" | "route" | "day";

interface UsageQuery {
    by?: readonly UsageField[];
    from?: string;
    to?: string;
    key?: string;
    team?: string;
}

type UsageRow = {
    [Field in UsageField]?: string;
} & {
    calls: number;
    spent: string;
};

declare function createKeystore(options?: KeystoreOptions): Keystore;

declare const presetTiers: {
    readonly public: {
        readonly limits: readonly [
            "30/minute"
        ];
    };
    readonly basic: {
        readonly limits: readonly [
            "200/minute"
        ];
    };
    readonly pro: {
        readonly limits: readonly [
            "2000/minute"
        ];
    };
    readonly enterprise: {
        readonly limits: readonly [
            "10000/minute"
        ];
    };
};
