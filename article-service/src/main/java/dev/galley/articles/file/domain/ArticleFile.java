package dev.galley.articles.file.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Attachment;
import java.util.ArrayList;
import java.util.Comparator;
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
 * @param latestResult of the newest request that was answered, also if its state has passed since
 * @param reported the causes of failure that people have been told of
 * @param version counts the file's events
 */
public record ArticleFile(
        Original original,
        MarkingOptions options,
        ArticleId articleId,
        Username uploader,
        List<StateMark> marks,
        Optional<MarkResult> latestResult,
        Set<String> reported,
        long version) {

    public ArticleFile {
        marks = List.copyOf(marks);
        reported = Set.copyOf(reported);
    }

    public static ArticleFile uploaded(
            Original original, MarkingOptions choice, ArticleId articleId, Username uploader) {
        return new ArticleFile(original, choice, articleId, uploader, List.of(), Optional.empty(), Set.of(), 1);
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
        return new ArticleFile(original, options, articleId, uploader, needed, resultToKeep(), reported, next);
    }

    public ArticleFile withoutMarks(Predicate<Marking> lost) {
        List<StateMark> kept =
                marks.stream().filter(mark -> !lost.test(mark.marking())).toList();
        return new ArticleFile(original, options, articleId, uploader, kept, resultToKeep(), reported, version);
    }

    public boolean awaits(long request) {
        return marks.stream().anyMatch(mark -> mark.awaits(request));
    }

    /** Takes the answer to a request. One that is repeated, or older than another, changes nothing. */
    public ArticleFile withResult(MarkResult result) {
        long request = result.request();
        List<StateMark> updated = marks.stream()
                .map(mark -> mark.awaits(request) ? new StateMark(mark.context(), request, result.marking()) : mark)
                .toList();
        boolean isLatest = request <= version
                && request > latestResult.map(MarkResult::request).orElse(0L);
        return new ArticleFile(
                original,
                options,
                articleId,
                uploader,
                updated,
                isLatest ? Optional.of(result) : latestResult,
                reported,
                version);
    }

    /** Why nobody can open the file: a mark that it needs has failed, or the latest that was finished has. */
    public Optional<Marking.Failed> failure() {
        return Stream.concat(marks.stream().map(StateMark::marking), resultToKeep().map(MarkResult::marking).stream())
                .filter(Marking.Failed.class::isInstance)
                .map(Marking.Failed.class::cast)
                .findFirst();
    }

    /** Whether no result has come since the first release, which neither looked into files nor cleaned published copies. */
    public boolean isUninspected() {
        return latestResult.isEmpty();
    }

    public List<Finding> findings() {
        return latestResult.map(MarkResult::findings).orElse(List.of());
    }

    /** The first release stores a result in {@code marks} alone, where a failure would go with its state. */
    private Optional<MarkResult> resultToKeep() {
        long known = latestResult.map(MarkResult::request).orElse(0L);
        Optional<StateMark> newer = marks.stream()
                .filter(mark -> mark.request() > known && !(mark.marking() instanceof Marking.Pending))
                .max(Comparator.comparingLong(StateMark::request));
        return newer.isEmpty()
                ? latestResult
                : newer.filter(mark -> mark.marking() instanceof Marking.Failed)
                        .map(mark -> new MarkResult(mark.request(), mark.marking(), List.of()));
    }

    public ArticleFile withReported(String cause) {
        Set<String> causes = new HashSet<>(reported);
        return causes.add(cause)
                ? new ArticleFile(original, options, articleId, uploader, marks, latestResult, causes, version + 1)
                : this;
    }

    public ArticleFile movedTo(ArticleId target) {
        return new ArticleFile(original, options, target, uploader, marks, latestResult, reported, version + 1);
    }

    public ArticleFile afterEvents(int events) {
        return new ArticleFile(original, options, articleId, uploader, marks, latestResult, reported, version + events);
    }

    /** The marked copies, and what watermark-service may have put beside each. */
    public List<String> markKeys() {
        return marks.stream().flatMap(StateMark::keysAndFolders).toList();
    }

    private Optional<StateMark> markFor(MarkContext context) {
        return marks.stream().filter(mark -> mark.context().equals(context)).findFirst();
    }
}
