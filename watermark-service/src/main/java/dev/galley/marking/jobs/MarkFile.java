package dev.galley.marking.jobs;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.FileFinding;
import dev.galley.events.MarkCompleted;
import dev.galley.events.MarkFailed;
import dev.galley.events.MarkRequested;
import dev.galley.events.MarkSpec;
import dev.galley.marking.engine.CrashGuard;
import dev.galley.marking.engine.UnmarkableFile;
import dev.galley.marking.scratch.ScratchSpace;
import dev.galley.marking.scratch.TempFolder;
import dev.galley.marking.storage.Bucket;
import dev.galley.marking.style.StateMarks;
import dev.galley.watermark.Finding;
import dev.galley.watermark.Mark;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.Watermarker;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes a file's marked copy for one state of its article. */
@Singleton
class MarkFile {

    /** The latest mark's findings replace earlier ones, so each from the review on must say if copies will fail. */
    private static final Set<String> CHECKED_FOR_COPIES = Set.of("review", "reviewed", "scheduled", "published");

    private final Watermarker engine;
    private final StateMarks marks;
    private final CrashGuard guard;
    private final Bucket bucket;
    private final ScratchSpace scratch;
    private final Clock clock;

    MarkFile(Watermarker engine, StateMarks marks, CrashGuard guard, Bucket bucket, ScratchSpace scratch, Clock clock) {
        this.engine = engine;
        this.marks = marks;
        this.guard = guard;
        this.bucket = bucket;
        this.scratch = scratch;
        this.clock = clock;
    }

    /** A database that was restored may ask for another mark under a version that it has used before. */
    static String keyOf(MarkRequested request) {
        return "marks/" + request.id() + "/" + request.version() + "-"
                + Digests.shortSha256(request.mark().toString());
    }

    Event handle(MarkRequested request) throws IOException {
        String key = keyOf(request);
        String status = request.mark().status();
        try (TempFolder folder = scratch.newFolder()) {
            Path original = bucket.download(request.original().key(), folder);
            Path marked = folder.file("marked");
            MarkResult result = guard.run(key, () -> mark(original, request.mark(), marked, folder));
            MarkCompleted completed = new MarkCompleted(
                    request.id(),
                    request.version(),
                    status,
                    result.mediaType(),
                    List.of(bucket.putIfAbsent(key, marked)),
                    result.notes(),
                    result.findings().stream().map(MarkFile::toEventFinding).toList());
            return Event.of(EventType.MARK_COMPLETED, clock.instant(), completed);
        } catch (UnmarkableFile e) {
            return Event.of(
                    EventType.MARK_FAILED,
                    clock.instant(),
                    new MarkFailed(request.id(), request.version(), status, e.reason(), e.code()));
        }
    }

    /** A personal copy unpacks every page. A mark may leave pages out, and unpacks only some of a PDF's others. */
    private MarkResult mark(Path original, MarkSpec spec, Path marked, TempFolder folder) throws IOException {
        Mark mark = marks.markFor(spec);
        MarkResult result = engine.mark(original, mark, marked);
        boolean leftPagesOut = !IntStream.rangeClosed(1, result.pages())
                .allMatch(page -> mark.pages().includes(page, result.pages()));
        boolean checkedPdf = result.mediaType().equals("application/pdf") && CHECKED_FOR_COPIES.contains(spec.status());
        if (!(leftPagesOut || checkedPdf)
                || result.findings().stream().anyMatch(finding -> finding.kind() == Finding.Kind.NO_PERSONAL_COPIES)) {
            return result;
        }
        try {
            engine.prepare(original, mark, folder.file("base"));
            return result;
        } catch (RefusedException refusal) {
            if (!CrashGuard.isPermanent(refusal)) {
                throw refusal;
            }
            List<Finding> findings = new ArrayList<>(result.findings());
            findings.add(new Finding(Finding.Kind.NO_PERSONAL_COPIES, "a page is damaged or past a limit"));
            return new MarkResult(
                    result.mediaType(), result.pages(), result.notes(), result.missingCharacters(), findings);
        }
    }

    private static FileFinding toEventFinding(Finding finding) {
        String kind = switch (finding.kind()) {
            case SIGNATURE_REMOVED -> FileFinding.SIGNATURE_REMOVED;
            case COMMENTS -> FileFinding.COMMENTS;
            case ATTACHMENTS -> FileFinding.ATTACHMENTS;
            case AUTHOR_NAMES -> FileFinding.AUTHOR_NAMES;
            case NO_PERSONAL_COPIES -> FileFinding.NO_PERSONAL_COPIES;
            case UNTRACEABLE -> FileFinding.UNTRACEABLE;
            case MARK_COVERED -> FileFinding.MARK_COVERED;
        };
        return new FileFinding(kind, finding.detail());
    }
}
