package dev.galley.articles.file.application;

import dev.galley.articles.article.application.ArticleChecker;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Check;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Finding;
import dev.galley.articles.file.domain.Marking;
import dev.galley.events.FailureCodes;
import dev.galley.events.FileFinding;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says what is wrong with each of an article's files, and what to do about it. */
@Singleton
public class CheckFiles implements ArticleChecker {
    private final ArticleFiles files;

    public CheckFiles(ArticleFiles files) {
        this.files = files;
    }

    @Override
    public Uni<List<Check>> check(Article article) {
        if (article.manuscript().attachments().isEmpty()) {
            return Unis.just(List.of());
        }
        return files.of(article.id())
                .map(all ->
                        all.stream().flatMap(file -> checksOf(file, article)).toList());
    }

    private static Stream<Check> checksOf(ArticleFile file, Article article) {
        if (!file.options().enabled()) {
            return Stream.of(
                    warning(
                            file,
                            FileFinding.UNTRACEABLE,
                            " goes out unmarked, with any comments and names that are in it, and a leak of it cannot be traced. To have it marked, upload it again with a mark."));
        }
        Optional<Marking.Failed> failure = file.failure();
        if (failure.isPresent()) {
            return Stream.of(failed(file, failure.get()));
        }
        Stream<Check> pending = file.markingFor(article) instanceof Marking.Pending
                ? Stream.of(warning(
                        file, "mark-pending", " is still being marked, so nobody can open it yet. Wait a moment."))
                : Stream.empty();
        return Stream.concat(pending, file.findings().stream().map(finding -> found(file, finding)));
    }

    private static Check failed(ArticleFile file, Marking.Failed failure) {
        String advice = switch (failure.code().orElse("")) {
            case FailureCodes.CUT_SHORT, FailureCodes.DAMAGED ->
                "Save or export it again, and upload that in its place.";
            case FailureCodes.NEEDS_PASSWORD -> "Upload it without the password in its place.";
            case FailureCodes.SIGNED -> "Upload an unsigned version in its place, or upload it without a mark.";
            case FailureCodes.UNSUPPORTED_TYPE -> "Upload a PDF of it in its place, or upload it without a mark.";
            case FailureCodes.PAST_LIMIT ->
                "Upload a smaller file in its place, or have the limit raised and an editor retry it.";
            case FailureCodes.INVALID_MARK -> "Upload it again with another text or position for its mark.";
            default -> "An editor can retry it. If that fails too, upload it again.";
        };
        return new Check(
                Check.MARK_FAILED,
                Check.Severity.ERROR,
                Optional.of(file.id()),
                nameOf(file) + " could not be marked, so nobody can open it: " + withFullStop(failure.reason()) + " "
                        + advice,
                failure.code());
    }

    /** The default is for a kind that a newer watermark-service has found. */
    private static Check found(ArticleFile file, Finding finding) {
        String advice = switch (finding.kind()) {
            case FileFinding.NO_PERSONAL_COPIES ->
                "No recipient can be sent a copy. Export it again, and upload that in its place.";
            case FileFinding.SIGNATURE_REMOVED -> "If readers need the signature, upload the file without a mark.";
            case FileFinding.COMMENTS, FileFinding.ATTACHMENTS, FileFinding.AUTHOR_NAMES ->
                "If that is not meant for readers, upload a cleaned file in its place.";
            case FileFinding.UNTRACEABLE -> "A PDF of it would be easier to trace.";
            case FileFinding.MARK_COVERED ->
                "Look at the marked copy. If the mark is hidden, upload a flattened PDF in its place.";
            default -> "Look at the marked copy before it goes out.";
        };
        return new Check(
                finding.kind(),
                finding.kind().equals(FileFinding.NO_PERSONAL_COPIES) ? Check.Severity.ERROR : Check.Severity.WARNING,
                Optional.of(file.id()),
                nameOf(file) + ": " + withFullStop(finding.detail()) + " " + advice,
                Optional.empty());
    }

    private static Check warning(ArticleFile file, String kind, String afterName) {
        return new Check(
                kind, Check.Severity.WARNING, Optional.of(file.id()), nameOf(file) + afterName, Optional.empty());
    }

    private static String nameOf(ArticleFile file) {
        return "“" + file.original().name().value() + "”";
    }

    private static String withFullStop(String words) {
        return words.endsWith(".") ? words : words + ".";
    }
}
