/** What the store needs from a reply to `INFO`. A managed Redis may leave any field out. */
export interface ServerInfo {
    /** `<run_id>/<master_replid2>`, which changes when the server may have lost data. Empty if unknown. */
    server: string;
    /** Changes whenever `server` does, and sometimes without it. The cheaper `INFO replication` has it too. */
    replicationId: string | undefined;
    evictionPolicy: string | undefined;
}
export declare function parseInfo(text: string): ServerInfo;
/** Whether `later` shows a restart, a promotion or another server. Redis clears master_replid2 in time. */
export declare function isAnotherServer(earlier: string, later: string): boolean;
/** Warns once for each client of a policy that evicts. Entries expire, so `volatile-*` evicts them too. */
export declare function warnOfEviction(client: object, { evictionPolicy }: ServerInfo): void;
