package dev.galley.articles.file.application;

import dev.galley.articles.file.domain.Marking;
import io.smallrye.mutiny.Uni;

/** Shows what a marked copy looks like. */
public interface Thumbnails {

    /** The first page, as PNG. */
    Uni<byte[]> of(Marking.Ready copy);
}
