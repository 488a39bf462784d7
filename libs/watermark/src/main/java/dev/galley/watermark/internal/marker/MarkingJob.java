package dev.galley.watermark.internal.marker;

import dev.galley.watermark.SignaturePolicy;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import dev.galley.watermark.internal.layout.MarkLayout;
import dev.galley.watermark.internal.text.TextShaper;

/** One file to mark, on one thread. */
public record MarkingJob(SourceFile source, MarkLayout layout, TextShaper shaper, SignaturePolicy signatures) {

    public ResourceBudget budget() {
        return source.budget();
    }
}
