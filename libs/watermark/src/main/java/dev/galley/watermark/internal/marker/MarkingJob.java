package dev.galley.watermark.internal.marker;

import dev.galley.watermark.SignaturePolicy;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import dev.galley.watermark.internal.layout.MarkLayout;
import dev.galley.watermark.internal.text.TextShaper;
import java.util.Optional;

/**
 * One file to mark, on one thread.
 *
 * @param replacementTitle if present, it takes the place of all the file's metadata
 */
public record MarkingJob(
        SourceFile source,
        MarkLayout layout,
        TextShaper shaper,
        SignaturePolicy signatures,
        Optional<String> replacementTitle) {

    public ResourceBudget budget() {
        return source.budget();
    }
}
