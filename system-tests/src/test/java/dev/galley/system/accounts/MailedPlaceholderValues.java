package dev.galley.system.accounts;

import dev.galley.system.harness.Galley;
import dev.galley.testing.access.PlaceholderValues;
import dev.galley.testing.api.Team;

/** Adds the placeholders whose values only a mail tells. */
final class MailedPlaceholderValues extends PlaceholderValues {

    private final Galley galley;

    MailedPlaceholderValues(Galley galley, String state) {
        super(galley, state);
        this.galley = galley;
    }

    @Override
    protected String make(String name) {
        return switch (name) {
            case "token" -> linkToken();
            case "unsubscribeToken" -> unsubscribeToken();
            default -> super.make(name);
        };
    }

    private String linkToken() {
        // The file comes first, because making it also makes the article that the recipient is added to.
        fill("{fileId} {recipientId}");
        return galley.mailbox()
                .await(fill("{fresh}@example.org"))
                .links()
                .get(0)
                .replaceFirst(".*/r/", "");
    }

    private String unsubscribeToken() {
        Team team = Team.of(galley).withAuthor(galley.newUser("author"));
        team.articleIn("reviewed");
        return galley.mailbox()
                .await(team.author().email(), "Approved")
                .header("List-Unsubscribe")
                .replaceAll(".*/|>", "");
    }
}
