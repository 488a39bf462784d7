package dev.galley.watermark;

/** What to do with a digitally signed PDF, since no signature survives marking. */
public enum SignaturePolicy {
    /** Mark it, take the signature out, keep its appearance, and say so in the result. */
    REMOVE,
    REFUSE
}
