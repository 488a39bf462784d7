package dev.galley.marking.jobs;

import dev.galley.events.MarkSpec;
import dev.galley.marking.TestSettings;
import dev.galley.marking.engine.CrashGuard;
import dev.galley.marking.engine.EngineSettings;
import dev.galley.marking.scratch.ScratchSpace;
import dev.galley.marking.storage.Bucket;
import dev.galley.marking.storage.InMemoryAttemptLog;
import dev.galley.marking.style.MarkSettings;
import dev.galley.marking.style.StateMarks;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;

/** The jobs as the service wires them, with the real engine and with storage in memory. */
final class JobFixture {

    static final Watermarker ENGINE = new Watermarker(Settings.DEFAULTS);

    final InMemoryAttemptLog attempts = new InMemoryAttemptLog();
    final MarkFile markFile;
    final MakeCopies makeCopies;

    JobFixture(Bucket bucket, Path folder) throws IOException {
        this(bucket, folder, ENGINE, Map.of());
    }

    JobFixture(Bucket bucket, Path folder, Watermarker engine, Map<String, String> markSettings) throws IOException {
        StateMarks marks = new StateMarks(TestSettings.read(MarkSettings.class, markSettings));
        EngineSettings settings = TestSettings.engine(Files.createTempDirectory(folder, "scratch"));
        CrashGuard guard = new CrashGuard(attempts, settings);
        ScratchSpace scratch = new ScratchSpace(settings);
        Clock clock = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
        markFile = new MarkFile(engine, marks, guard, bucket, scratch, clock);
        makeCopies = new MakeCopies(new PreparedFileCache(engine, marks, guard, bucket), guard, bucket, scratch, clock);
    }

    static MarkSpec markFor(String status) {
        return new MarkSpec(status, "Title", "writer", Instant.EPOCH, null, null, null);
    }
}
