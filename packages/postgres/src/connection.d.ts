/** A `Pool` of the `pg` package. It is described by its shape, so that this package need not import `pg`. */
export interface PostgresPool {
    readonly totalCount: number;
    connect(): Promise<{
        query(text: string): Promise<unknown>;
        release(destroy?: boolean): void;
        on(event: 'error', listener: () => void): unknown;
        removeListener(event: 'error', listener: () => void): unknown;
    }>;
    on(event: 'error', listener: () => void): unknown;
}
/** The rows that one statement returned. */
export type Rows = Record<string, unknown>[];
/** Runs statements as one transaction, and returns the rows of each once it has committed. */
export type Transact = (statements: string[]) => Promise<Rows[]>;
/** Borrows one connection at a time from a pool. The caller must not call `use` again before it has settled. */
export declare class Borrower {
    #private;
    constructor(pool: PostgresPool, timeout: number);
    /** Waits for a connection for as long as the pool takes, since a request for one cannot be withdrawn. */
    use<Value>(work: (transact: Transact) => Promise<Value>): Promise<Value>;
}
