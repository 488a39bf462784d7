package dev.galley.articles.file.persistence;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.database.persistence.JsonColumn;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.FileName;
import dev.galley.articles.file.domain.Finding;
import dev.galley.articles.file.domain.MarkContext;
import dev.galley.articles.file.domain.MarkPosition;
import dev.galley.articles.file.domain.MarkResult;
import dev.galley.articles.file.domain.MarkText;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.domain.StateMark;
import dev.galley.articles.input.domain.Keywords;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "files")
class FileRow {
    static final String COLUMNS =
            "id, position, article_id, uploader, name, media_type, size, sha256, marked, mark_text,"
                    + " mark_position, marks, latest_result, reported, version";

    private static final JsonColumn<List<MarkJson>> MARKS = new JsonColumn<>(new TypeReference<>() {});
    private static final JsonColumn<ResultJson> RESULT = new JsonColumn<>(new TypeReference<>() {});

    @Id
    UUID id;

    @Column(insertable = false, updatable = false)
    long position;

    UUID articleId;
    String uploader;
    String name;
    String mediaType;
    long size;
    String sha256;
    boolean marked;

    @Nullable
    String markText;

    @Nullable
    String markPosition;

    String marks;

    @Nullable
    String latestResult;

    String[] reported;
    long version;

    static FileRow of(ArticleFile file) {
        FileRow row = new FileRow();
        row.id = file.id();
        row.articleId = file.articleId().value();
        row.uploader = file.uploader().value();
        row.name = file.original().name().value();
        row.mediaType = file.original().mediaType();
        row.size = file.original().size();
        row.sha256 = file.original().sha256().hex();
        row.marked = file.options().enabled();
        row.markText = file.options().text().map(MarkText::value).orElse(null);
        row.markPosition = file.options().position().map(Keywords::of).orElse(null);
        row.marks = MARKS.write(file.marks().stream().map(MarkJson::of).toList());
        row.latestResult =
                file.latestResult().map(ResultJson::of).map(RESULT::write).orElse(null);
        row.reported = file.reported().toArray(String[]::new);
        row.version = file.version();
        return row;
    }

    ArticleFile file() {
        return new ArticleFile(
                new Original(id, new FileName(name), mediaType, size, new Digest(sha256)),
                new MarkingOptions(
                        marked,
                        Optional.ofNullable(markText).map(MarkText::new),
                        Optional.ofNullable(markPosition).map(place -> Keywords.fromStored(MarkPosition.class, place))),
                new ArticleId(articleId),
                new Username(uploader),
                MARKS.read(marks).stream().map(MarkJson::mark).toList(),
                Optional.ofNullable(latestResult).map(RESULT::read).map(ResultJson::result),
                Set.of(reported),
                version);
    }

    record MarkJson(String status, String title, @Nullable Instant publicationDate, long request, MarkingJson marking) {

        static MarkJson of(StateMark mark) {
            MarkContext context = mark.context();
            return new MarkJson(
                    Keywords.of(context.status()),
                    context.title(),
                    context.publicationDate().orElse(null),
                    mark.request(),
                    MarkingJson.of(mark.marking()));
        }

        StateMark mark() {
            return new StateMark(
                    new MarkContext(
                            Keywords.fromStored(Status.class, status), title, Optional.ofNullable(publicationDate)),
                    request,
                    marking.marking());
        }
    }

    record ResultJson(long request, MarkingJson marking, List<FindingJson> findings) {

        static ResultJson of(MarkResult result) {
            return new ResultJson(
                    result.request(),
                    MarkingJson.of(result.marking()),
                    result.findings().stream()
                            .map(finding -> new FindingJson(finding.kind(), finding.detail()))
                            .toList());
        }

        MarkResult result() {
            return new MarkResult(
                    request,
                    marking.marking(),
                    findings.stream()
                            .map(finding -> new Finding(finding.kind(), finding.detail()))
                            .toList());
        }
    }

    record FindingJson(String kind, String detail) {}
}
