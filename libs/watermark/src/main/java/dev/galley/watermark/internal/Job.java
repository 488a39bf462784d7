package dev.galley.watermark.internal;

import dev.galley.watermark.SignaturePolicy;
import dev.galley.watermark.internal.layout.Design;
import dev.galley.watermark.internal.text.Shaper;

/** One file to mark, on one thread. */
public record Job(Source source, Design design, Shaper shaper, SignaturePolicy signatures) {

    public Budget budget() {
        return source.budget();
    }
}
