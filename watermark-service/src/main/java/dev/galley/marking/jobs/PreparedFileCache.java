package dev.galley.marking.jobs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.galley.events.ObjectPart;
import dev.galley.marking.engine.CrashGuard;
import dev.galley.marking.engine.UnmarkableFile;
import dev.galley.marking.scratch.TempFolder;
import dev.galley.marking.storage.Bucket;
import dev.galley.marking.style.StateMarks;
import dev.galley.watermark.Copies;
import dev.galley.watermark.Watermarker;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** Prepares a file once for all the batches of a release. */
@Singleton
class PreparedFileCache {

    private final Cache<String, PreparedFile> preparedByKey = Caffeine.newBuilder()
            .maximumSize(32)
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    /** A refusal can take as long as the time limit, which a release must not pay for each of its batches. */
    private final Cache<String, UnmarkableFile> refusalsByAttempt = Caffeine.newBuilder()
            .maximumSize(32)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();

    private final Watermarker engine;
    private final StateMarks marks;
    private final CrashGuard guard;
    private final Bucket bucket;

    PreparedFileCache(Watermarker engine, StateMarks marks, CrashGuard guard, Bucket bucket) {
        this.engine = engine;
        this.marks = marks;
        this.guard = guard;
        this.bucket = bucket;
    }

    /** A prepared file with no base reads its original from the folder, and so works only until that is closed. */
    PreparedFile prepare(CopyJob job, TempFolder folder) throws IOException {
        // The mark holds the time of the article's step, so the keys of a superseded mark are never wanted again.
        String keyPrefix =
                job.folder() + Digests.shortSha256(job.request().mark().toString());
        PreparedFile cached = preparedByKey.getIfPresent(keyPrefix);
        // article-service deletes a base when its last copy goes.
        if (cached != null && bucket.exists(cached.base().orElseThrow().key())) {
            return cached;
        }
        UnmarkableFile refusal = refusalsByAttempt.getIfPresent(attemptKey(keyPrefix, job));
        if (refusal != null) {
            throw refusal;
        }
        try {
            return prepareAndStore(keyPrefix, job, folder);
        } catch (UnmarkableFile e) {
            refusalsByAttempt.put(attemptKey(keyPrefix, job), e);
            throw e;
        }
    }

    private static String attemptKey(String keyPrefix, CopyJob job) {
        return keyPrefix + "-" + job.attempt();
    }

    private PreparedFile prepareAndStore(String keyPrefix, CopyJob job, TempFolder folder) throws IOException {
        Path original = bucket.download(job.request().original().key(), folder);
        Path base = folder.file("base");
        Copies copies = guard.run(
                attemptKey(keyPrefix, job),
                () -> engine.prepare(original, marks.markFor(job.request().mark()), base));
        if (!copies.hasBase()) {
            return new PreparedFile(copies, keyPrefix, Optional.empty());
        }
        String prefix = keyPrefix + "-" + Digests.shortSha256(base);
        ObjectPart stored = bucket.putIfAbsent(prefix + "/base", base);
        PreparedFile prepared = new PreparedFile(copies, prefix, Optional.of(stored));
        preparedByKey.put(keyPrefix, prepared);
        return prepared;
    }
}
