package dev.galley.articles.revision.application;

import dev.galley.articles.revision.domain.DiffSegment;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Compares two texts word by word. The kept and removed segments make up the older, the kept and added the newer. */
public interface TextComparison {

    Uni<List<DiffSegment>> compare(String older, String newer);
}
