/** The DPoP nonce and clock offset of one server, taken from its responses and never used for another origin. */
export declare class ServerHints {
    nonce: string | undefined;
    /** The server's time minus ours, in milliseconds. */
    clockOffset: number;
    /** Records a response's nonce. The clock offset is only corrected when the server has rejected a request. */
    update(headers: Headers, isRejection: boolean, now: number): void;
}
