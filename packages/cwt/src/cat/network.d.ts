import { Tag } from '../cbor/codec.ts';
import { type ClaimResult } from './match.ts';
/** Evaluates `catnip`: the client must be in one of the listed networks or autonomous systems. */
export declare function matchNetwork(catnip: unknown, ip: string | undefined, asn: number | undefined): ClaimResult;
/** Encodes an address or a CIDR prefix as an entry of `catnip`. */
export declare function writeNetwork(text: unknown, name: string): Tag;
