// Written by `pnpm api`.

declare module "@tollway/store/sqlite" {
    export { type SqliteStore };
    export { type SqliteStoreOptions };
    export { sqliteStore };
}

declare module "@tollway/store/redis" {
    export { type RedisStore };
    export { type RedisStoreOptions };
    export { redisStore };
}

import { Cluster } from "ioredis";
import { Redis } from "ioredis";
import { Store } from "@tollway/core";

type RedisClient = Redis | Cluster;

interface RedisStore extends Store {
    close(): Promise<void>;
}

interface RedisStoreOptions {
    prefix?: string;
    timeoutMs?: number;
}

interface SqliteStore extends Store {
    close(): Promise<void>;
}

interface SqliteStoreOptions {
    prefix?: string;
    timeoutMs?: number;
}

declare function redisStore(target: string | RedisClient, options?: RedisStoreOptions): RedisStore;

declare function sqliteStore(path?: string, options?: SqliteStoreOptions): SqliteStore;
