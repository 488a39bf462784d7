package dev.galley.articles.file.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Attachment;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A file of an article, with the marks that the article's state calls for.
 *
 * @param reported the causes of failure that people have been told of
 * @param version counts the file's events
 */
public record ArticleFile(
        Original original,
        MarkingOptions options,
        ArticleId articleId,
        Username uploader,
        List<StateMark> marks,
        Set<String> reported,
        long version) {

    public ArticleFile {
        marks = List.copyOf(marks);
        reported = Set.copyOf(reported);
    }

    public static ArticleFile uploaded(
            Original original, MarkingOptions choice, ArticleId articleId, Username uploader) {
        return new ArticleFile(original, choice, articleId, uploader, List.of(), Set.of(), 1);
    }

    public UUID id() {
        return original.fileId();
    }

    public Attachment attachment() {
        return new Attachment(id(), original.name().value(), original.sha256(), options.describe());
    }

    /** The copy for the article's present state, and for no other. */
    public Marking markingFor(Article article) {
        if (!options.enabled()) {
            return new Marking.Off(original.bytes());
        }
        return markFor(MarkContext.currentOf(article)).map(StateMark::marking).orElseGet(Marking.Pending::new);
    }

    /** Keeps the marks that are still good, drops the rest, and asks for those that are missing. */
    public ArticleFile withMarksFor(Article article) {
        List<StateMark> needed = new ArrayList<>();
        long next = version;
        for (MarkContext context : options.enabled() ? MarkContext.neededFor(article) : List.<MarkContext>of()) {
            Optional<StateMark> kept = markFor(context);
            needed.add(kept.isPresent() ? kept.get() : new StateMark(context, ++next, new Marking.Pending()));
        }
        return new ArticleFile(original, options, articleId, uploader, needed, reported, next);
    }

    public ArticleFile withoutMarks(Predicate<Marking> lost) {
        List<StateMark> kept =
                marks.stream().filter(mark -> !lost.test(mark.marking())).toList();
        return new ArticleFile(original, options, articleId, uploader, kept, reported, version);
    }

    /** Takes the answer to a request. One that is late or repeated changes nothing. */
    public ArticleFile withResult(long request, Marking result) {
        List<StateMark> updated = marks.stream()
                .map(mark -> mark.awaits(request) ? new StateMark(mark.context(), request, result) : mark)
                .toList();
        return new ArticleFile(original, options, articleId, uploader, updated, reported, version);
    }

    public ArticleFile withReported(String cause) {
        Set<String> causes = new HashSet<>(reported);
        return causes.add(cause)
                ? new ArticleFile(original, options, articleId, uploader, marks, causes, version + 1)
                : this;
    }

    public ArticleFile movedTo(ArticleId target) {
        return new ArticleFile(original, options, target, uploader, marks, reported, version + 1);
    }

    public ArticleFile afterEvents(int events) {
        return new ArticleFile(original, options, articleId, uploader, marks, reported, version + events);
    }

    /** The marked copies, and the thumbnail that watermark-service may have put beside each. */
    public List<String> markKeys() {
        return marks.stream()
                .flatMap(mark -> mark.marking().keys().stream())
                .flatMap(key -> Stream.of(key, key + ".png"))
                .toList();
    }

    private Optional<StateMark> markFor(MarkContext context) {
        return marks.stream().filter(mark -> mark.context().equals(context)).findFirst();
    }
}
