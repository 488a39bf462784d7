package dev.galley.marking.jobs;

import dev.galley.events.CopiesRequested;
import dev.galley.events.CopiesRequested.Order;
import dev.galley.events.Event;
import dev.galley.events.ObjectPart;
import dev.galley.marking.engine.CrashGuard;
import dev.galley.marking.engine.UnmarkableFile;
import dev.galley.marking.scratch.ScratchSpace;
import dev.galley.marking.scratch.TempFolder;
import dev.galley.marking.storage.Bucket;
import dev.galley.watermark.MarkResult;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.unchecked.Unchecked;
import jakarta.inject.Singleton;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;

/** Makes a batch of personal copies of one file. A copy that cannot be made does not fail the others. */
@Singleton
class MakeCopies {

    /** A recipient's part takes far longer to store than to make. */
    private static final int CONCURRENT_PARTS = 8;

    private final PreparedFileCache preparedFiles;
    private final CrashGuard guard;
    private final Bucket bucket;
    private final ScratchSpace scratch;
    private final Clock clock;

    MakeCopies(PreparedFileCache preparedFiles, CrashGuard guard, Bucket bucket, ScratchSpace scratch, Clock clock) {
        this.preparedFiles = preparedFiles;
        this.guard = guard;
        this.bucket = bucket;
        this.scratch = scratch;
        this.clock = clock;
    }

    List<Event> handle(CopiesRequested request) throws IOException {
        return handle(CopyJob.forRecipients(request));
    }

    List<Event> handle(CopyJob job) throws IOException {
        CopiesRequested request = job.request();
        CopyBatchResults results = new CopyBatchResults(request);
        try (TempFolder folder = scratch.newFolder()) {
            PreparedFile prepared = preparedFiles.prepare(job, folder);
            if (prepared.base().isPresent()) {
                Multi.createFrom()
                        .iterable(request.copies())
                        .onItem()
                        .transformToUni(order -> makePart(prepared, order, results))
                        .merge(CONCURRENT_PARTS)
                        .onItem()
                        .ignoreAsUni()
                        .await()
                        .indefinitely();
            } else {
                for (Order order : request.copies()) {
                    makeWholeCopy(prepared, job, order, results, folder.file("copy"));
                }
            }
            return results.toEvents(prepared.copies().result().mediaType(), clock.instant());
        } catch (UnmarkableFile e) {
            return List.of(results.wholeBatchRefused(e, clock.instant()));
        }
    }

    private Uni<Void> makePart(PreparedFile prepared, Order order, CopyBatchResults results) {
        ByteArrayOutputStream part = new ByteArrayOutputStream();
        return Uni.createFrom()
                .item(Unchecked.supplier(() -> prepared.writeCopy(order, part)))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .chain(result -> bucket.putIfAbsent(prepared.keyOf(order), part.toByteArray())
                        .invoke(storedPart ->
                                results.addMade(order, List.of(prepared.base().orElseThrow(), storedPart), result)))
                .replaceWithVoid()
                .onFailure(CrashGuard::isPermanent)
                .recoverWithUni(refusal -> {
                    results.addRefused(order, UnmarkableFile.from(refusal));
                    return Uni.createFrom().voidItem();
                });
    }

    /** Whole copies are made one at a time and written to disk, since each is as large as the original. */
    private void makeWholeCopy(PreparedFile prepared, CopyJob job, Order order, CopyBatchResults results, Path file)
            throws IOException {
        try {
            MarkResult result = guard.run(prepared.prefix() + "-whole-" + job.attempt(), () -> {
                try (OutputStream copy = new BufferedOutputStream(Files.newOutputStream(file))) {
                    return prepared.writeCopy(order, copy);
                }
            });
            ObjectPart copy = bucket.putIfAbsent(prepared.keyOf(order), file);
            results.addMade(order, List.of(copy), result);
        } catch (UnmarkableFile e) {
            results.addRefused(order, e);
        }
    }
}
