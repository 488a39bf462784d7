package dev.galley.marking.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.events.MarkRequested;
import dev.galley.events.MarkSpec;
import dev.galley.events.ObjectPart;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class MarkFileTest {
    private static final UUID FILE = UUID.randomUUID();

    @Test
    void aVersionThatIsUsedAgainAfterARestoreNeverGetsTheLostMark() {
        assertThat(MarkFile.keyOf(request("draft")))
                .startsWith("marks/" + FILE + "/")
                .isEqualTo(MarkFile.keyOf(request("draft")))
                .isNotEqualTo(MarkFile.keyOf(request("review")));
    }

    private static MarkRequested request(String status) {
        return new MarkRequested(
                FILE,
                3,
                FILE,
                new ObjectPart("originals/" + FILE, 1),
                new MarkSpec(status, "Title", "writer", Instant.EPOCH, null, null, null));
    }
}
