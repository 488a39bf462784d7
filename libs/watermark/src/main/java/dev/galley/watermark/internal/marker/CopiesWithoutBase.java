package dev.galley.watermark.internal.marker;

import dev.galley.watermark.Copies;
import dev.galley.watermark.Limits;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.io.ExceptionTranslation;
import dev.galley.watermark.internal.io.SourceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Function;

/** Copies of a file that cannot be split: each is marked anew from the source. */
public record CopiesWithoutBase(
        Path source, Limits limits, Marker marker, Function<SourceFile, MarkingJob> jobs, MarkResult result)
        implements Copies {

    @Override
    public boolean hasBase() {
        return false;
    }

    @Override
    public MarkResult write(Recipient recipient, OutputStream part) throws IOException {
        return ExceptionTranslation.atApiBoundary(() -> {
            try (SourceFile bytes = SourceFile.open(source, limits)) {
                return marker.mark(jobs.apply(bytes), recipient, part);
            }
        });
    }
}
