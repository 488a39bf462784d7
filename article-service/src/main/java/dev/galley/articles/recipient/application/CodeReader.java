package dev.galley.articles.recipient.application;

import io.smallrye.mutiny.Uni;
import java.nio.file.Path;
import java.util.List;

/** Finds what look like trace codes in a file. That takes knowing PDF, which is watermark-service's part. */
public interface CodeReader {

    Uni<List<String>> codesIn(Path file);
}
