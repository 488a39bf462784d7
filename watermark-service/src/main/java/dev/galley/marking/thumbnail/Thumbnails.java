package dev.galley.marking.thumbnail;

import dev.galley.events.FailureCodes;
import dev.galley.marking.engine.CrashGuard;
import dev.galley.marking.engine.UnmarkableFile;
import dev.galley.marking.scratch.ScratchSpace;
import dev.galley.marking.scratch.TempFolder;
import dev.galley.marking.storage.Bucket;
import dev.galley.watermark.Watermarker;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Renders a thumbnail when it is first requested, and stores it beside its marked copy. Rendering a page takes far
 * longer than marking a document, so it is not part of marking.
 */
@Singleton
class Thumbnails {

    private static final int LONG_SIDE = 800;

    private final Watermarker engine;
    private final CrashGuard guard;
    private final Bucket bucket;
    private final ScratchSpace scratch;

    Thumbnails(Watermarker engine, CrashGuard guard, Bucket bucket, ScratchSpace scratch) {
        this.engine = engine;
        this.guard = guard;
        this.bucket = bucket;
        this.scratch = scratch;
    }

    byte[] forMarkedCopy(String markedCopyKey) throws IOException {
        String key = markedCopyKey + ".png";
        Optional<byte[]> stored = bucket.read(key);
        byte[] png = stored.isPresent() ? stored.get() : renderAndStore(markedCopyKey, key);
        if (png.length == 0) {
            throw new UnmarkableFile(FailureCodes.DAMAGED, "The first page cannot be drawn.");
        }
        return png;
    }

    /** One at a time, so that thumbnails cannot take the memory that marking needs. */
    private synchronized byte[] renderAndStore(String markedCopyKey, String key) throws IOException {
        Optional<byte[]> renderedMeanwhile = bucket.read(key);
        if (renderedMeanwhile.isPresent()) {
            return renderedMeanwhile.get();
        }
        byte[] png;
        try (TempFolder folder = scratch.newFolder()) {
            Path marked = bucket.download(markedCopyKey, folder);
            png = renderOrEmpty(marked, key);
            bucket.putIfAbsent(key, png).await().indefinitely();
        }
        // The copy may have been deleted meanwhile, and then nothing would ever delete its thumbnail.
        if (!bucket.exists(markedCopyKey)) {
            bucket.delete(key);
        }
        return png;
    }

    /** An empty object remembers a refusal, which may have taken the whole time limit to find. */
    private byte[] renderOrEmpty(Path marked, String key) throws IOException {
        try {
            return guard.run(key, () -> engine.picture(marked, LONG_SIDE));
        } catch (UnmarkableFile e) {
            return new byte[0];
        }
    }
}
