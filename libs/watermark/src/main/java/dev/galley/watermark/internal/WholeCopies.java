package dev.galley.watermark.internal;

import dev.galley.watermark.Copies;
import dev.galley.watermark.Limits;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Function;

/** Copies of a file that cannot be split: each is marked anew from the source. */
public record WholeCopies(Path source, Limits limits, Marker marker, Function<Source, Job> jobs, MarkResult result)
        implements Copies {

    @Override
    public boolean hasBase() {
        return false;
    }

    @Override
    public MarkResult write(Recipient recipient, OutputStream part) throws IOException {
        return Faults.sorted(() -> {
            try (Source bytes = Source.open(source, limits)) {
                return marker.mark(jobs.apply(bytes), recipient, part);
            }
        });
    }
}
