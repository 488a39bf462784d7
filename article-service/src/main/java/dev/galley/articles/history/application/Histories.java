package dev.galley.articles.history.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.history.Entry;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The entries of every article's history. They are only ever added, and outlive a deleted draft. */
public interface Histories {

    Uni<Void> add(ArticleId article, Entry entry);

    Uni<Optional<Entry>> latest(ArticleId article);

    /** Oldest first, and no further than the entry {@code last}. */
    Uni<Page<Entry>> list(ArticleId article, long last, PageRequest request);

    /** What users did, and each end of an embargo, oldest first. That leaves out the many downloads of recipients. */
    Uni<List<Entry>> byUsers(ArticleId article);

    Uni<Set<Username>> actors(ArticleId article, Collection<String> actions);

    /** Those who took {@code action} after the last entry with the action {@code since}. None if there is no such entry. */
    Uni<Set<Username>> actorsSince(ArticleId article, String action, String since);
}
