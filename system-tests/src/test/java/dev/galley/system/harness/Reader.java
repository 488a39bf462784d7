package dev.galley.system.harness;

import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** An outside reader with an address of their own. */
public record Reader(String name, String email) {

    public static Reader named(String name) {
        return new Reader(name, "r" + UUID.randomUUID().toString().substring(0, 13) + "@example.org");
    }

    public static Response addAll(Team team, Team.Work work, Reader... readers) {
        return team.editor()
                .post(
                        work.path() + "/recipients",
                        Map.of(
                                "recipients",
                                Stream.of(readers)
                                        .map(reader -> Map.of("name", reader.name(), "email", reader.email()))
                                        .toList()))
                .expect(201);
    }

    /** Waits for their first mail, and gives the link in it. */
    public String link(Galley galley) {
        return linkIn(galley.mailbox().await(email));
    }

    public static String linkIn(Mail mail) {
        return mail.links().stream()
                .filter(link -> link.contains("/r/"))
                .findFirst()
                .orElseThrow();
    }

    /** Counts their mails by the events that cause them, once a later event of the same queue has come through. */
    public long invitations(Galley galley) {
        Team team = Team.of(galley);
        Reader later = named("Later Example");
        addAll(team, new Team.Work(team.article("reviewed").replace("/articles/", ""), ""), later);
        later.link(galley);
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

    public Response copy(Galley galley, Team.Work work) {
        return galley.anonymous().getWhenReady(link(galley) + work.file());
    }
}
