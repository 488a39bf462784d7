package dev.galley.articles.file.application;

import dev.galley.articles.file.domain.TraceCode;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Gives codes that no copy has yet, whether a recipient's or a user's. */
public interface TraceCodeSource {

    Uni<List<TraceCode>> unused(int count);
}
