package dev.galley.system.pages;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.access.PageVisitors;
import dev.galley.testing.api.Team;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The pages that need another service. article-service's own tests have the rest. */
@SystemTest
class PageGuardsIT {

    @Test
    void eachPageOpensOnlyForThoseItIsFor(Galley galley) {
        Team team = Team.of(galley);
        String embargoed = team.articleWithFile("scheduled").filePath();
        team.author().getWhenReady(embargoed + "/content").expect(200);

        // The public, another author, the owner, a reviewer, an editor.
        PageVisitors.of(galley)
                .expectStatuses(Map.ofEntries(
                        Map.entry(embargoed + "/content", "303 404 200 200 200"),
                        Map.entry(embargoed + "/picture", "303 404 200 200 200"),
                        Map.entry("/settings/deliveries", "303 403 403 403 200")));
    }
}
