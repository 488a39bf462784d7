package dev.galley.articles.file.application;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

public abstract class PendingDeletionsContract {

    private final PendingDeletions deletions;

    protected PendingDeletionsContract(PendingDeletions deletions) {
        this.deletions = deletions;
    }

    /** The list has no owner or article by which one test could tell its entries from another's. */
    @BeforeEach
    void emptyTheList() {
        run(deletions.takeDue(LATER, Integer.MAX_VALUE));
    }

    @Test
    void anEntryIsTakenOnlyWhenDueAndNeverOnceItWasCancelled() {
        run(deletions.schedule(List.of("abandoned", "claimed"), LATER));

        assertThat(run(deletions.takeDue(NOW, 10))).isEmpty();
        assertThat(run(deletions.cancel("claimed"))).isTrue();
        run(deletions.reschedule("claimed", NOW));

        assertThat(run(deletions.takeDue(LATER, 10))).containsExactly("abandoned");
        assertThat(run(deletions.cancel("abandoned"))).isFalse();
    }

    @Test
    void schedulingAgainKeepsTheTimeAndReschedulingMovesIt() {
        run(deletions.schedule(List.of("kept", "moved"), LATER));

        run(deletions.schedule(List.of("kept"), NOW));
        run(deletions.reschedule("moved", NOW));

        assertThat(run(deletions.takeDue(NOW, 10))).containsExactly("moved");
    }

    @Test
    void theEntriesThatAreDueLongestAreTakenFirst() {
        run(deletions.schedule(List.of("later"), LATER));
        run(deletions.schedule(List.of("earlier"), NOW));

        assertThat(run(deletions.takeDue(LATER, 1))).containsExactly("earlier");
        assertThat(run(deletions.takeDue(LATER, 1))).containsExactly("later");
    }
}
