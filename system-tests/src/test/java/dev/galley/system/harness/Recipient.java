package dev.galley.system.harness;

import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.events.CloudEvent;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Someone outside the staff who is sent a personal copy. Each has a unique address. */
public record Recipient(String name, String email) {

    private static final Pattern CODE = Pattern.compile("[0-9A-Z]{5}-[0-9A-Z]{5}");

    public static Recipient named(String name) {
        return new Recipient(name, "r" + UUID.randomUUID().toString().substring(0, 13) + "@example.org");
    }

    public static Response addAll(Team team, ArticleWithFile article, Recipient... recipients) {
        return team.editor()
                .post(
                        article.path() + "/recipients",
                        Map.of(
                                "recipients",
                                Stream.of(recipients)
                                        .map(recipient -> Map.of("name", recipient.name(), "email", recipient.email()))
                                        .toList()))
                .expect(201);
    }

    /** Waits for their first mail, and gives the link in it. */
    public String awaitLink(Galley galley) {
        return linkIn(galley.mailbox().await(email));
    }

    public static String linkIn(Mail mail) {
        return mail.links().stream()
                .filter(link -> link.contains("/r/"))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Counts the events that each cause a mail to this recipient. Another recipient is invited first, and the arrival of
     * that mail shows that no earlier event is still on its way.
     */
    public long countInvitations(Galley galley) {
        Team team = Team.of(galley);
        Recipient later = named("Later Example");
        addAll(team, new ArticleWithFile(team.articleIn("reviewed").replace("/articles/", ""), ""), later);
        later.awaitLink(galley);
        try (Topic topic = galley.topic("galley.recipients.v1")) {
            return topic.all().stream()
                    .filter(event ->
                            "dev.galley.recipient.ready".equals(event.headers().get("ce_type"))
                                    && event.value().contains(email))
                    .map(CloudEvent::id)
                    .distinct()
                    .count();
        }
    }

    /** The trace code that the last page of a personal copy shows. */
    public static String codePrintedIn(byte[] copy) {
        List<String> pages = Pdfs.pageTexts(copy);
        return CODE.matcher(pages.get(pages.size() - 1))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    public Response downloadCopy(Galley galley, ArticleWithFile article) {
        return galley.anonymous().getWhenReady(awaitLink(galley) + article.filePath());
    }
}
