package dev.galley.testing.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.api.GalleyApi;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.Team;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Five browsers: the public's, and those of another author, the {@link Team}'s author, its reviewer and its editor. */
public record PageVisitors(
        ScriptlessBrowser anonymous,
        ScriptlessBrowser stranger,
        ScriptlessBrowser owner,
        ScriptlessBrowser reviewer,
        ScriptlessBrowser editor) {

    public static PageVisitors of(GalleyApi galley) {
        Team team = Team.of(galley);
        return new PageVisitors(
                new ScriptlessBrowser(galley),
                ScriptlessBrowser.signedIn(galley, galley.newUser("author")),
                ScriptlessBrowser.signedIn(galley, team.author()),
                ScriptlessBrowser.signedIn(galley, team.reviewer()),
                ScriptlessBrowser.signedIn(galley, team.editor()));
    }

    /** Opens each path in the five browsers, and expects their statuses in that order: {@code "303 404 200 200 200"}. */
    public void expectStatuses(Map<String, String> statusesByPath) {
        assertThat(statusesByPath)
                .allSatisfy((path, statuses) ->
                        assertThat(statusesOf(path)).as(path).isEqualTo(statuses));
    }

    private String statusesOf(String path) {
        return Stream.of(anonymous, stranger, owner, reviewer, editor)
                .map(browser -> String.valueOf(browser.get(path).status()))
                .collect(Collectors.joining(" "));
    }
}
