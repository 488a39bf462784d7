package dev.galley.marking.jobs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.galley.events.CopiesRequested;
import dev.galley.events.ObjectPart;
import dev.galley.marking.look.StateMarks;
import dev.galley.marking.workshop.Bucket;
import dev.galley.marking.workshop.CrashGuard;
import dev.galley.marking.workshop.Folder;
import dev.galley.marking.workshop.Unmarkable;
import dev.galley.watermark.Copies;
import dev.galley.watermark.Watermarker;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** Prepares a file once for all the batches of a release. */
@Singleton
class Plates {

    private final Cache<String, Plate> recent = Caffeine.newBuilder()
            .maximumSize(32)
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    /** A refusal can take as long as the time limit, which a release must not pay for each of its batches. */
    private final Cache<String, Unmarkable> refused = Caffeine.newBuilder()
            .maximumSize(32)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();

    private final Watermarker engine;
    private final StateMarks marks;
    private final CrashGuard guard;
    private final Bucket bucket;

    Plates(Watermarker engine, StateMarks marks, CrashGuard guard, Bucket bucket) {
        this.engine = engine;
        this.marks = marks;
        this.guard = guard;
        this.bucket = bucket;
    }

    /** A plate without a base works only while the folder lasts. */
    Plate of(CopiesRequested request, Folder folder) throws IOException {
        // The mark holds the time of the article's step, so the keys of a superseded mark are never wanted again.
        String job = "copies/" + request.id() + "/" + Digests.of(request.mark().toString());
        Plate known = recent.getIfPresent(job);
        // article-service deletes a base when its last copy goes.
        if (known != null && bucket.has(known.base().orElseThrow().key())) {
            return known;
        }
        Unmarkable refusal = refused.getIfPresent(attemptAt(job, request));
        if (refusal != null) {
            throw refusal;
        }
        try {
            return prepare(job, request, folder);
        } catch (Unmarkable e) {
            refused.put(attemptAt(job, request), e);
            throw e;
        }
    }

    /** Refusals and crashes count for one edition, so that a retry begins afresh. */
    private static String attemptAt(String job, CopiesRequested request) {
        return job + "-"
                + request.copies().stream()
                        .mapToInt(CopiesRequested.Order::edition)
                        .max()
                        .orElse(0);
    }

    private Plate prepare(String job, CopiesRequested request, Folder folder) throws IOException {
        Path original = bucket.fetch(request.original(), folder);
        Path base = folder.file("base");
        Copies copies =
                guard.run(attemptAt(job, request), () -> engine.prepare(original, marks.of(request.mark()), base));
        if (!copies.hasBase()) {
            return new Plate(copies, job, Optional.empty());
        }
        String prefix = job + "-" + Digests.of(base);
        ObjectPart stored = bucket.keep(prefix + "/base", base);
        Plate plate = new Plate(copies, prefix, Optional.of(stored));
        recent.put(job, plate);
        return plate;
    }
}
