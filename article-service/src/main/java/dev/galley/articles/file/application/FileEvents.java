package dev.galley.articles.file.application;

import dev.galley.articles.account.application.AccountEvents;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkContext;
import dev.galley.articles.file.domain.MarkText;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.events.FileEvent;
import dev.galley.events.MarkSpec;
import dev.galley.events.ObjectPart;

/** How files appear in events. */
public final class FileEvents {

    private FileEvents() {}

    static FileEvent of(ArticleFile file, Account actor) {
        Original original = file.original();
        return new FileEvent(
                file.id(),
                file.version(),
                file.articleId().value(),
                original.name().value(),
                original.size(),
                original.sha256().hex(),
                AccountEvents.person(actor));
    }

    public static ObjectPart originalOf(ArticleFile file) {
        return new ObjectPart(file.original().key(), file.original().size());
    }

    public static MarkSpec markOf(ArticleFile file, MarkContext context, VersionedArticle versioned) {
        return new MarkSpec(
                Keywords.of(context.status()),
                context.title(),
                versioned.article().owner().value(),
                versioned.updatedAt(),
                context.publicationDate().orElse(null),
                file.options().text().map(MarkText::value).orElse(null),
                file.options().position().map(Keywords::of).orElse(null));
    }
}
