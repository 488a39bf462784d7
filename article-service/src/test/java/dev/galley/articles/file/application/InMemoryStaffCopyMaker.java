package dev.galley.articles.file.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.StoredBytes;
import dev.galley.events.FailureCodes;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A copy is one object that holds its reader's name and code. */
public final class InMemoryStaffCopyMaker implements StaffCopyMaker {
    private final InMemoryFileStore bucket;
    private boolean down;
    private int orders;

    public InMemoryStaffCopyMaker(InMemoryFileStore bucket) {
        this.bucket = bucket;
    }

    public void setDown(boolean down) {
        this.down = down;
    }

    public int orders() {
        return orders;
    }

    @Override
    public Uni<Marking> make(Order order) {
        orders++;
        if (down) {
            return Uni.createFrom().failure(new IOException("Connection refused"));
        }
        return bucket.keysUnder(order.original().key())
                .collect()
                .asList()
                .map(originals -> originals.isEmpty()
                        ? new Marking.Failed(
                                "The original is no longer in storage.", Optional.of(FailureCodes.ORIGINAL_MISSING))
                        : write(order));
    }

    private Marking write(Order order) {
        String code = order.copy().code().printed();
        String key = order.shared().keys().get(0) + ".staff/" + code;
        byte[] bytes = (order.reader().username().value() + " " + code).getBytes(UTF_8);
        bucket.write(key, bytes);
        return new Marking.Ready(
                new StoredBytes("application/pdf", List.of(new StoredBytes.Part(key, bytes.length))), List.of());
    }
}
