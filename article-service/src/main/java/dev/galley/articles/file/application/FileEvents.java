package dev.galley.articles.file.application;

import dev.galley.articles.account.application.People;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkText;
import dev.galley.articles.file.domain.Occasion;
import dev.galley.articles.file.domain.Original;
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
                People.of(actor));
    }

    public static ObjectPart originalOf(ArticleFile file) {
        return new ObjectPart(file.original().key(), file.original().size());
    }

    public static MarkSpec markOf(ArticleFile file, Occasion occasion, FiledArticle filed) {
        return new MarkSpec(
                Keywords.of(occasion.status()),
                occasion.title(),
                filed.article().owner().value(),
                filed.updatedAt(),
                occasion.publicationDate().orElse(null),
                file.choice().text().map(MarkText::value).orElse(null),
                file.choice().position().map(Keywords::of).orElse(null));
    }
}
