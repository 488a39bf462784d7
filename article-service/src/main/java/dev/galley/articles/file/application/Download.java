package dev.galley.articles.file.application;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.FileName;
import dev.galley.articles.file.domain.StoredBytes;
import io.smallrye.mutiny.Uni;

/** Bytes that a caller has been allowed to fetch, and what to do once they start to flow. */
public record Download(ArticleId article, FileName name, StoredBytes bytes, Recorder recorder) {

    /** Puts a download on the record. No byte is sent unless this succeeds. */
    public interface Recorder {

        /** {@code fromStart} is false for a later range, as when a viewer pages through a file. */
        Uni<Void> recordDownload(boolean fromStart);
    }
}
