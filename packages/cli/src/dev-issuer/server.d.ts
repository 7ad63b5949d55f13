import { type Server } from 'node:http';
/** Listens on loopback. `log` gets a line for each token that is issued. */
export declare function startDevIssuer(port: number, log: (line: string) => void, { allowsBearer }?: {
    allowsBearer?: boolean;
}): Promise<{
    url: string;
    server: Server;
}>;
