import type { Awaitable } from '../model/awaitable.ts';
/** The members that we use of an `IncomingMessage`, an `Http2ServerRequest` or a test's stand-in for one. */
export interface NodeBody {
    aborted?: boolean;
    destroyed: boolean;
    readableDidRead: boolean;
    readableEncoding: string | null;
    readableEnded: boolean;
    readableFlowing: boolean | null;
    readableLength: number;
    /**
     * This is not documented, and only this file uses it. The documented way to learn that an empty stream has ended
     * is to read it, which emits `end` before a parser listens: Koa's then fails, and Fastify's waits for ever.
     */
    _readableState?: {
        ended: boolean;
        dataEmitted: boolean;
    };
    /** Only in HTTP/2. */
    stream?: {
        once(event: 'finish', listener: () => void): unknown;
        close(): void;
    };
    /** `_httpMessage` is the response that is being sent. It is not documented, but nothing else leads to it. */
    socket?: {
        _httpMessage?: {
            req?: object;
            once(event: 'finish', listener: () => void): unknown;
        } | null;
    };
    resume(): unknown;
    read(size: number): Uint8Array | null;
    unshift(bytes: Uint8Array): void;
    listenerCount(event: string): number;
    on(event: string, listener: () => void): unknown;
    off(event: string, listener: (chunk: never) => void): unknown;
    prependListener(event: string, listener: (chunk: never) => void): unknown;
}
export declare function isNodeBody(source: object): source is NodeBody;
export declare function isHttp1(source: {
    httpVersionMajor?: number;
} | undefined): boolean;
/** Whether the client has gone away. Node also destroys a stream that was read to its end. */
export declare function isAborted(stream: NodeBody): boolean;
/** Whether something has read from the stream, or is about to. */
export declare function isTaken(stream: NodeBody): boolean;
/** Returns the whole body, or its first `limit + 1` bytes. They stay in the stream's own buffer. */
export declare function peekNodeBody(stream: NodeBody, limit: number): Awaitable<Uint8Array>;
/**
 * For an observer: waits until `peekNodeBody` has no need to. It polls, because a `readable` listener changes how
 * the stream flows, and the request may go on to the application at any moment.
 */
export declare function pollNodeBody(stream: NodeBody, limit: number, hasTimedOut: () => boolean): Promise<void>;
