package dev.galley.marking.jobs;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.MarkCompleted;
import dev.galley.events.MarkFailed;
import dev.galley.events.MarkRequested;
import dev.galley.marking.look.StateMarks;
import dev.galley.marking.workshop.Bucket;
import dev.galley.marking.workshop.CrashGuard;
import dev.galley.marking.workshop.Folder;
import dev.galley.marking.workshop.Scratch;
import dev.galley.marking.workshop.Unmarkable;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Watermarker;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;

/** Makes a file's copy for one state of its article. */
@Singleton
class MarkFile {

    private final Watermarker engine;
    private final StateMarks marks;
    private final CrashGuard guard;
    private final Bucket bucket;
    private final Scratch scratch;
    private final Clock clock;

    MarkFile(Watermarker engine, StateMarks marks, CrashGuard guard, Bucket bucket, Scratch scratch, Clock clock) {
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
                + Digests.of(request.mark().toString());
    }

    Event answer(MarkRequested request) throws IOException {
        String key = keyOf(request);
        String status = request.mark().status();
        try (Folder folder = scratch.newFolder()) {
            Path original = bucket.fetch(request.original(), folder);
            Path marked = folder.file("marked");
            MarkResult result = guard.run(key, () -> engine.mark(original, marks.of(request.mark()), marked));
            MarkCompleted completed = new MarkCompleted(
                    request.id(),
                    request.version(),
                    status,
                    result.mediaType(),
                    List.of(bucket.keep(key, marked)),
                    result.notes());
            return Event.of(EventType.MARK_COMPLETED, clock.instant(), completed);
        } catch (Unmarkable e) {
            return Event.of(
                    EventType.MARK_FAILED,
                    clock.instant(),
                    new MarkFailed(request.id(), request.version(), status, e.reason()));
        }
    }
}
