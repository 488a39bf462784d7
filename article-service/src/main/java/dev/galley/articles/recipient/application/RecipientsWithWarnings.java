package dev.galley.articles.recipient.application;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Attachment;
import dev.galley.articles.file.domain.MarkingOptions;
import java.util.List;

/**
 * Recipients, with a warning for their editor.
 *
 * @param untraceable the files that opted out of marking: they go out as they are
 */
public record RecipientsWithWarnings<T>(T recipients, List<Attachment> untraceable) {

    static <T> RecipientsWithWarnings<T> of(Article article, T recipients) {
        return new RecipientsWithWarnings<>(
                recipients,
                article.manuscript().attachments().stream()
                        .filter(MarkingOptions::isOffFor)
                        .toList());
    }
}
