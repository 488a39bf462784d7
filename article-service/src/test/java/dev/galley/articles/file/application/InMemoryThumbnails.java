package dev.galley.articles.file.application;

import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.testing.Unchecked;
import io.smallrye.mutiny.Uni;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.imageio.ImageIO;

/** Has only the thumbnails that a test gives it. Any other copy counts as one that cannot be drawn. */
public final class InMemoryThumbnails implements Thumbnails {

    private final Map<String, byte[]> byFirstKey = new ConcurrentHashMap<>();

    /** Gives the copy with this key the thumbnail of an empty, upright page. */
    public void add(String key) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        Unchecked.get(() -> ImageIO.write(new BufferedImage(3, 4, BufferedImage.TYPE_BYTE_GRAY), "png", png));
        byFirstKey.put(key, png.toByteArray());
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
