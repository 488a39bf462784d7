package dev.galley.articles.trace.application;

import io.smallrye.mutiny.Uni;
import java.nio.file.Path;
import java.util.List;

/** Finds what look like trace codes in a file. That takes knowing PDF, which is watermark-service's part. */
public interface TraceCodeFinder {

    Uni<List<String>> codesIn(Path file);
}
