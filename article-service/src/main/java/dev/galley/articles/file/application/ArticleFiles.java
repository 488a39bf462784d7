package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The files' records; their bytes are in object storage. A transaction locks an article before any of its files. */
public interface ArticleFiles {

    Uni<Void> add(ArticleFile file);

    Uni<Void> update(ArticleFile file);

    Uni<Void> remove(UUID id);

    Uni<Optional<ArticleFile>> find(UUID id);

    Uni<Optional<ArticleFile>> lock(UUID id);

    /** The file may have gone elsewhere while this transaction waited for the article's lock. */
    default Uni<ArticleFile> lockIn(ArticleId article, UUID id) {
        return lock(id).map(found ->
                found.filter(file -> file.articleId().equals(article)).orElseThrow(() -> Refusal.notFound("file")));
    }

    /** In the order of their upload. */
    Uni<List<ArticleFile>> of(ArticleId article);

    Uni<List<ArticleFile>> lockAllOf(ArticleId article);

    /** The articles that have any file, in the order in which they were created. */
    Uni<Page<ArticleId>> articlesWithFiles(PageRequest request);

    Uni<Void> handOver(Username from, Username to);
}
