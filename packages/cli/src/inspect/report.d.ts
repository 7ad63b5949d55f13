import type { Decoded } from './decode.ts';
import type { Verdict } from './verify.ts';
/** The result of `epop inspect`. `--json` prints it unchanged. */
export interface Report {
    credentials: Decoded[];
    verdict?: Verdict;
    notes: string[];
}
/**
 * Formats the report as text. Values from the credential appear only as JSON, so they cannot imitate our own
 * lines.
 */
export declare function describeReport({ credentials, verdict, notes }: Report): string;
