/** The right to retry a failed use of a credential. */
export interface RetryTicket {
    id: string;
    /** The deadline of the first attempt, in milliseconds. It applies to every retry too. */
    deadline: number;
}
/** Storage through which instances share their tickets. */
export interface TicketStore {
    read(key: string): Promise<RetryTicket | undefined>;
    write(key: string, ticket: RetryTicket): Promise<void>;
}
/** The outcomes of recent attempts. A process also keeps its own in memory, since storage may be what failed. */
export declare class RetryTickets {
    #private;
    constructor(now: () => number, shared: TicketStore | undefined);
    /** Issues a ticket. Only the request that holds the latest claim may call this, and only if it returns no tokens. */
    issue(key: string, deadline: number): Promise<void>;
    /** Returns the tickets that have not expired. Another request may already have claimed them. */
    find(key: string): Promise<RetryTicket[]>;
    recordSuccess(key: string, deadline: number): void;
    hasSucceeded(key: string): boolean;
}
