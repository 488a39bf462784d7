package dev.galley.articles.reader.application;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.ReaderTotal;
import dev.galley.articles.reader.domain.Visit;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Who read what on which day. */
public interface Visits {

    /** Passes over visits that are already known, and those of articles that no longer exist. */
    Uni<Void> addAll(List<Visit> visits);

    /** Oldest first. A period without readers is left out. */
    Uni<List<ReaderTotal>> count(ArticleId article, Period period);
}
