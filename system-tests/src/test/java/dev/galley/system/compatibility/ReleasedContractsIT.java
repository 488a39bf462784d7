package dev.galley.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A failure means that a user's program or configuration would stop working: mend the code, and never a release's file. */
@SystemTest
class ReleasedContractsIT {

    @ParameterizedTest
    @EnumSource
    void nothingThatWasReleasedIsRemovedOrNarrowed(ReleasedInterface releasedInterface, Galley galley)
            throws Exception {
        Facts present = releasedInterface.describe(galley);
        List<GalleyRelease> releases = GalleyRelease.all();

        assertThat(releases).isNotEmpty().allSatisfy(galleyRelease -> {
            String released = galleyRelease.read(releasedInterface.fileName());
            assertThat(released).isNotBlank();
            assertThat(present.breakingChangesSince(Facts.parse(released)))
                    .as("changes since releases/%s/%s", galleyRelease, releasedInterface.fileName())
                    .isEmpty();
        });
    }
}
