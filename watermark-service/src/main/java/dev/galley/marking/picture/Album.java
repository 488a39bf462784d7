package dev.galley.marking.picture;

import dev.galley.events.ObjectPart;
import dev.galley.marking.workshop.Bucket;
import dev.galley.marking.workshop.CrashGuard;
import dev.galley.marking.workshop.Folder;
import dev.galley.marking.workshop.Scratch;
import dev.galley.marking.workshop.Unmarkable;
import dev.galley.storage.ObjectStore;
import dev.galley.watermark.Watermarker;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Draws a picture when it is first asked for, and keeps it beside its marked copy. Drawing a page takes far longer than
 * marking a document, so it is no part of marking.
 */
@Singleton
class Album {

    private static final int LONG_SIDE = 800;

    private final Watermarker engine;
    private final CrashGuard guard;
    private final Bucket bucket;
    private final ObjectStore store;
    private final Scratch scratch;

    Album(Watermarker engine, CrashGuard guard, Bucket bucket, ObjectStore store, Scratch scratch) {
        this.engine = engine;
        this.guard = guard;
        this.bucket = bucket;
        this.store = store;
        this.scratch = scratch;
    }

    byte[] pictureOf(String copy) throws IOException {
        String key = copy + ".png";
        Optional<byte[]> kept = bucket.read(key);
        byte[] png = kept.isPresent() ? kept.get() : draw(copy, key);
        if (png.length == 0) {
            throw new Unmarkable("The first page cannot be drawn.");
        }
        return png;
    }

    /** One at a time, so that pictures cannot take the memory that marking needs. */
    private synchronized byte[] draw(String copy, String key) throws IOException {
        Optional<byte[]> drawnMeanwhile = bucket.read(key);
        if (drawnMeanwhile.isPresent()) {
            return drawnMeanwhile.get();
        }
        byte[] png;
        try (Folder folder = scratch.newFolder()) {
            Path marked = bucket.fetch(new ObjectPart(copy, 0), folder);
            png = drawnOrEmpty(marked, key);
            bucket.keep(key, png).await().indefinitely();
        }
        // The copy may have been deleted meanwhile, and then nothing would ever delete its picture.
        if (!bucket.has(copy)) {
            store.delete(key).await().indefinitely();
        }
        return png;
    }

    /** An empty object remembers a refusal, which may have taken the whole time limit to find. */
    private byte[] drawnOrEmpty(Path marked, String key) throws IOException {
        try {
            return guard.run(key, () -> engine.picture(marked, LONG_SIDE));
        } catch (Unmarkable e) {
            return new byte[0];
        }
    }
}
