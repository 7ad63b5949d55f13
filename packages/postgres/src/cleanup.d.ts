import type { Borrower } from './connection.ts';
import type { Table } from './table.ts';
/**
 * Returns a function to call after claims, which deletes expired rows in the background when that is due.
 * It uses no timer, so an idle store does nothing. Its failure never fails a claim.
 */
export declare function createCleanup(table: Table, borrower: Borrower): () => void;
