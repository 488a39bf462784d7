package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each {@link FuzzTarget} on mutations of its seeds, which are the same in every build. */
class SeededFuzzTest {

    private static final int MUTATIONS_PER_TARGET = 600;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everySeedIsMarkedOrTraced(FuzzTarget target) throws IOException {
        for (byte[] seed : target.seeds(folder)) {
            assertThat(target.run(seed, folder)).isTrue();
        }
    }

    @Test
    void theContentTargetReachesTheMakingOfForms() throws IOException {
        assertThat(new String(Pdfs.marked(FuzzTarget.withLongContent("", "q"), Pdfs.MARK), ISO_8859_1))
                .contains("/GyPage");
    }

    @ParameterizedTest
    @EnumSource
    void everyMutationEndsInAResultOrARefusal(FuzzTarget target) throws IOException {
        Random random = new Random(14);
        List<byte[]> seeds = target.seeds(folder);
        int results = 0;
        for (int i = 0; i < MUTATIONS_PER_TARGET; i++) {
            byte[] input = seeds.get(i % seeds.size());
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                input = mutated(input, random);
            }
            try {
                results += target.run(input, folder) ? 1 : 0;
            } catch (AssertionError | RuntimeException fault) {
                throw new AssertionError(
                        "in Base64, the input is " + Base64.getEncoder().encodeToString(input), fault);
            }
        }
        assertThat(results).as("mutations that reach past the first check").isGreaterThan(MUTATIONS_PER_TARGET / 10);
    }

    /** Replaces a few bytes with others from the same input, which are likely to be syntax. Half keep the offsets. */
    private static byte[] mutated(byte[] input, Random random) {
        int at = random.nextInt(input.length);
        int from = random.nextInt(input.length);
        int inserted = Math.min(1 + random.nextInt(8), input.length - Math.max(at, from));
        int removed = random.nextBoolean() ? inserted : random.nextInt(inserted + 1);
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        changed.write(input, 0, at);
        changed.write(input, from, inserted);
        changed.write(input, at + removed, input.length - at - removed);
        return changed.toByteArray();
    }
}
