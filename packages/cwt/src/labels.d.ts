/** The claim labels that RFC 8392, RFC 8747, RFC 9200 and CTA-5007-B assign. */
export declare const CLAIMS: {
    readonly iss: 1;
    readonly sub: 2;
    readonly aud: 3;
    readonly exp: 4;
    readonly nbf: 5;
    readonly iat: 6;
    readonly cti: 7;
    readonly cnf: 8;
    readonly scope: 9;
    readonly geohash: 282;
    readonly catreplay: 308;
    readonly catpor: 309;
    readonly catv: 310;
    readonly catnip: 311;
    readonly catu: 312;
    readonly catm: 313;
    readonly catalpn: 314;
    readonly cath: 315;
    readonly catgeoiso3166: 316;
    readonly catgeocoord: 317;
    readonly catgeoalt: 318;
    readonly cattpk: 319;
    readonly catifdata: 320;
    readonly catdpop: 321;
    readonly catif: 322;
    readonly catr: 323;
};
/** Labels that are unassigned, or on which the drafts disagree. The sender and the verifier must use the same ones. */
export interface Labels {
    /** Claims of a token. */
    or: number;
    nor: number;
    and: number;
    crit?: number;
    moqt: number;
    moqtReval: number;
    /** Claims of a proof. */
    actx: number;
    nonce: number;
    ath: number;
    /** The protected header that holds a proof's key. */
    proofKey: number;
    /** Members of `cnf`. c4m-00's example has `jkt` as 3, which RFC 8747 gives to `kid`. */
    jkt: number;
    ckt: number;
}
/** The labels that apply unless the `labels` option overrides them. */
export declare const DEFAULT_LABELS: Readonly<Required<Labels>>;
export declare function readLabels(given?: Partial<Labels>): Labels;
