package dev.galley.marking.thumbnail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.galley.marking.SampleFiles;
import dev.galley.marking.TestSettings;
import dev.galley.marking.engine.CrashGuard;
import dev.galley.marking.engine.EngineSettings;
import dev.galley.marking.engine.UnmarkableFile;
import dev.galley.marking.scratch.ScratchSpace;
import dev.galley.marking.scratch.TempFolder;
import dev.galley.marking.storage.Bucket;
import dev.galley.marking.storage.InMemoryAttemptLog;
import dev.galley.marking.storage.InMemoryBucket;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThumbnailsTest {

    private static final Watermarker ENGINE = new Watermarker(Settings.DEFAULTS);
    private static final String COPY = "marks/file/1-mark";
    private static final String THUMBNAIL = COPY + ".png";

    private final InMemoryAttemptLog attempts = new InMemoryAttemptLog();
    private final InMemoryBucket bucket = new InMemoryBucket();

    @TempDir
    Path folder;

    @Test
    void aThumbnailIsRenderedOnceAndStoredBesideItsCopy() throws IOException {
        bucket.add(COPY, SampleFiles.pdf());
        Thumbnails thumbnails = thumbnailsIn(bucket);

        byte[] png = thumbnails.forMarkedCopy(COPY);

        assertThat(ImageIO.read(new ByteArrayInputStream(png)).getHeight()).isEqualTo(800);
        assertThat(bucket.read(THUMBNAIL)).contains(png);
        assertThat(thumbnails.forMarkedCopy(COPY)).isEqualTo(png);
        assertThat(bucket.downloads()).isOne();
    }

    @Test
    void aPageThatCannotBeRenderedIsNotTriedAgain() throws IOException {
        bucket.add(COPY, "Only some words".getBytes(UTF_8));
        Thumbnails thumbnails = thumbnailsIn(bucket);

        assertRefused(thumbnails, "cannot be drawn");
        assertRefused(thumbnails, "cannot be drawn");

        assertThat(bucket.downloads()).isOne();
    }

    @Test
    void aPageIsGivenUpWhenThreeProcessesHaveDiedRenderingIt() throws IOException {
        bucket.add(COPY, SampleFiles.pdf());
        attempts.recordCrashes(THUMBNAIL, 3);

        assertRefused(thumbnailsIn(bucket), "cannot be drawn");
    }

    @Test
    void nothingIsStoredForACopyThatIsNotThere() throws IOException {
        assertRefused(thumbnailsIn(bucket), "no longer in storage");

        assertThat(bucket.keys()).isEmpty();
    }

    @Test
    void aCopyThatIsDeletedDuringRenderingLeavesNoThumbnail() throws IOException {
        InMemoryBucket deletingAfterDownload = new InMemoryBucket() {
            @Override
            public Path download(String key, TempFolder target) throws IOException {
                Path file = super.download(key, target);
                delete(key);
                return file;
            }
        };
        deletingAfterDownload.add(COPY, SampleFiles.png());

        assertThat(thumbnailsIn(deletingAfterDownload).forMarkedCopy(COPY)).isNotEmpty();
        assertThat(deletingAfterDownload.keys()).isEmpty();
    }

    private Thumbnails thumbnailsIn(Bucket storage) throws IOException {
        EngineSettings settings = TestSettings.engine(folder);
        return new Thumbnails(ENGINE, new CrashGuard(attempts, settings), storage, new ScratchSpace(settings));
    }

    private static void assertRefused(Thumbnails thumbnails, String reason) {
        assertThatExceptionOfType(UnmarkableFile.class)
                .isThrownBy(() -> thumbnails.forMarkedCopy(COPY))
                .withMessageContaining(reason);
    }
}
