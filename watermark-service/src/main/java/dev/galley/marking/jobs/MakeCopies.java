package dev.galley.marking.jobs;

import dev.galley.events.CopiesRequested;
import dev.galley.events.CopiesRequested.Order;
import dev.galley.events.Event;
import dev.galley.events.ObjectPart;
import dev.galley.marking.workshop.Bucket;
import dev.galley.marking.workshop.CrashGuard;
import dev.galley.marking.workshop.Folder;
import dev.galley.marking.workshop.Scratch;
import dev.galley.marking.workshop.Unmarkable;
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

/** Makes a batch of recipients' copies of one file. A copy that cannot be made fails alone. */
@Singleton
class MakeCopies {

    /** A tail takes far longer to store than to make. */
    private static final int TAILS_AT_ONCE = 8;

    private final Plates plates;
    private final CrashGuard guard;
    private final Bucket bucket;
    private final Scratch scratch;
    private final Clock clock;

    MakeCopies(Plates plates, CrashGuard guard, Bucket bucket, Scratch scratch, Clock clock) {
        this.plates = plates;
        this.guard = guard;
        this.bucket = bucket;
        this.scratch = scratch;
        this.clock = clock;
    }

    List<Event> answer(CopiesRequested request) throws IOException {
        PrintRun run = new PrintRun(request);
        try (Folder folder = scratch.newFolder()) {
            Plate plate = plates.of(request, folder);
            if (plate.base().isPresent()) {
                Multi.createFrom()
                        .iterable(request.copies())
                        .onItem()
                        .transformToUni(order -> makeTail(plate, order, run))
                        .merge(TAILS_AT_ONCE)
                        .onItem()
                        .ignoreAsUni()
                        .await()
                        .indefinitely();
            } else {
                for (Order order : request.copies()) {
                    makeWhole(plate, order, run, folder.file("copy"));
                }
            }
            return run.answers(plate.copies().result().mediaType(), clock.instant());
        } catch (Unmarkable e) {
            return List.of(run.failure(e.reason(), request.copies(), clock.instant()));
        }
    }

    private Uni<Void> makeTail(Plate plate, Order order, PrintRun run) {
        ByteArrayOutputStream part = new ByteArrayOutputStream();
        return Uni.createFrom()
                .item(Unchecked.supplier(() -> plate.print(order, part)))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .chain(result -> bucket.keep(plate.keyOf(order), part.toByteArray())
                        .invoke(tail -> run.made(order, List.of(plate.base().orElseThrow(), tail), result)))
                .replaceWithVoid()
                .onFailure(CrashGuard::isFinal)
                .recoverWithUni(refusal -> {
                    run.refused(order, String.valueOf(refusal.getMessage()));
                    return Uni.createFrom().voidItem();
                });
    }

    /** One at a time and by way of the disk, since each is as large as the original. */
    private void makeWhole(Plate plate, Order order, PrintRun run, Path file) throws IOException {
        try {
            MarkResult result = guard.run(plate.prefix() + "-whole-" + order.edition(), () -> {
                try (OutputStream copy = new BufferedOutputStream(Files.newOutputStream(file))) {
                    return plate.print(order, copy);
                }
            });
            ObjectPart copy = bucket.keep(plate.keyOf(order), file);
            run.made(order, List.of(copy), result);
        } catch (Unmarkable e) {
            run.refused(order, e.reason());
        }
    }
}
