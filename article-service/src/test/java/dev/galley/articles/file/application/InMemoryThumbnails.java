package dev.galley.articles.file.application;

import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Has only the thumbnails that a test gives it. Any other copy counts as one that cannot be drawn. */
public final class InMemoryThumbnails implements Thumbnails {

    private final Map<String, byte[]> byFirstKey = new ConcurrentHashMap<>();

    public void add(Marking.Ready copy, byte[] png) {
        byFirstKey.put(copy.keys().get(0), png);
    }

    @Override
    public Uni<byte[]> of(Marking.Ready copy) {
        return Uni.createFrom()
                .item(() -> byFirstKey.get(copy.keys().get(0)))
                .onItem()
                .ifNull()
                .failWith(() -> Refusal.notFound("picture"));
    }
}
