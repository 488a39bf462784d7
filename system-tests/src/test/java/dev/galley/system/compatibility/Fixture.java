package dev.galley.system.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.util.Map;

/**
 * A release's {@code fixture.json}: what its users held when it was stopped.
 *
 * @param articles one in each state, by the state's name, for which no work is under way
 * @param repeatedRequest the id of the draft that was made under the idempotency key
 */
record Fixture(
        Account author,
        Account reviewer,
        Account editor,
        String revokedToken,
        Map<String, ArticleWithFile> articles,
        Links links,
        String repeatedRequest) {

    static final String FILE = "fixture.json";
    static final String TEMPLATES = "mail-templates.json";

    /** The PDF that the recipient of the scheduled article downloaded. */
    static final String COPY = "recipient-copy.pdf";

    /** That of the scheduled article. */
    static final String HISTORY = "exported-history.json";

    /** What the release itself answered, and what it mailed, when it went on from the stored state. */
    static final String ANSWERS = "expected-answers.json";

    static final String MAIL = "expected-mail.json";

    /** The ids of the files whose marks were under way. */
    static final String MARKS = "expected-marks.json";

    static final String PASSWORD = "the password in the fixture";
    static final String RECIPIENT = "ada@example.org";
    static final String FAR_FUTURE = "2199-03-01T09:00:00Z";
    static final String IDEMPOTENCY_KEY = "the-key-in-the-fixture";
    static final Map<String, String> IDEMPOTENT_DRAFT = Map.of("title", "Made once");

    record Account(String username, String email, String token) {}

    /** Paths from mails that were sent. The unsubscribe link is the reviewer's, for requests to review. */
    record Links(String recipient, String revokedRecipient, String invitation, String unsubscribe) {}

    /** What the admin got for a GET of this path. */
    record Answer(String path, JsonNode body) {}
}
