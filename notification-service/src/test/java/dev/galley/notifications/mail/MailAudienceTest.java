package dev.galley.notifications.mail;

import static dev.galley.notifications.Samples.EDITOR;
import static dev.galley.notifications.Samples.article;
import static dev.galley.notifications.Samples.person;
import static dev.galley.notifications.Samples.ready;
import static dev.galley.notifications.Samples.revoked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.Person;
import dev.galley.events.Topic;
import dev.galley.events.UserEvent;
import dev.galley.notifications.Samples;
import dev.galley.notifications.delivery.Batching;
import dev.galley.notifications.delivery.Destination;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailAudienceTest {

    private static final MailAudience UNWATCHED = new MailAudience(Optional.empty());

    @ParameterizedTest
    @CsvSource({
        "ARTICLE_DRAFTED, ''",
        "ARTICLE_EDITED, ''",
        "ARTICLE_SUBMITTED, reviewer:review-requested",
        "ARTICLE_REVIEWERS_NAMED, reviewer:review-requested",
        "ARTICLE_REVIEW_DUE, reviewer:review-due",
        "ARTICLE_APPROVED, author:approved editor:approved",
        "ARTICLE_CHANGES_REQUESTED, author:changes-requested",
        "ARTICLE_SCHEDULED, author:scheduled",
        "ARTICLE_PUBLISHED, author:published",
        "ARTICLE_UNPUBLISHED, author:unpublished",
        "ARTICLE_RETRACTED, author:retracted",
        "ARTICLE_COMMENTED, author:commented reviewer:commented"
    })
    void eachStepGoesToThoseItConcerns(EventType type, String expected) {
        assertThat(mails(UNWATCHED, article(type, person("other")))).isEqualTo(expected);
    }

    @Test
    void nobodyHearsOfTheirOwnActionHoweverTheirAddressIsSpelt() {
        Event approved = article(EventType.ARTICLE_APPROVED, new Person("Editor", "EDITOR@example.org"));

        assertThat(mails(new MailAudience(Optional.of(EDITOR.email())), approved))
                .isEqualTo("author:approved");
    }

    @Test
    void theWatchAddressHearsOfEveryArticleEvent() {
        MailAudience watched = new MailAudience(Optional.of("watch@example.org"));

        assertThat(Arrays.stream(EventType.values()).filter(type -> type.topic() == Topic.ARTICLES))
                .isNotEmpty()
                .allSatisfy(
                        type -> assertThat(mails(watched, article(type, null))).endsWith("watch:watched"));
    }

    @ParameterizedTest
    @CsvSource({
        "retracted, true, reader:copy-retracted",
        "retracted, false, ''",
        "revoked, true, ''",
        "withdrawn, true, ''"
    })
    void onlyAnInvitedRecipientIsToldAndOnlyOfARetraction(String cause, boolean invited, String expected) {
        assertThat(mails(UNWATCHED, revoked(UUID.randomUUID(), 3, cause, invited)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "USER_TOKEN_ISSUED, admin, , ada:token-issued",
        "USER_PASSWORD_SET, admin, , ada:password-set",
        "USER_CHANGED, admin, before@example.org, before:address-changed",
        "USER_CHANGED, admin, , ''",
        "USER_CHANGED, ada, before@example.org, ''"
    })
    void aUserIsToldWhenSomeoneElseMakesAWayIntoTheirAccount(
            EventType type, String actor, String previousEmail, String expected) {
        UserEvent user = new UserEvent(
                UUID.randomUUID(), 2, "ada", "ada@example.org", List.of("admin"), person(actor), previousEmail);

        assertThat(mails(UNWATCHED, Event.of(type, Samples.NOW, user))).isEqualTo(expected);
    }

    @Test
    void anEditorWhoAddsThemselvesAsARecipientGetsTheLink() {
        assertThat(mails(UNWATCHED, ready(UUID.randomUUID(), 2, EDITOR.email(), false)))
                .isEqualTo("editor:copy-ready");
    }

    @Test
    void preferencesGovernAUsersMailAndNeverTheWatchAddressOrARecipient() {
        Preferences chosen = new InMemoryPreferences();
        chosen.set(Map.of(
                new Subscription("Author", "approved"), Frequency.OFF,
                new Subscription("editor", "approved"), Frequency.DIGEST,
                new Subscription("editor", "copy-ready"), Frequency.OFF));
        Event approved = article(EventType.ARTICLE_APPROVED, person("other"));

        assertThat(UNWATCHED.destinationsOf(approved, chosen))
                .extracting(Destination::address, Destination::batching)
                .containsExactly(tuple(EDITOR.email(), Batching.DIGEST));
        assertThat(new MailAudience(Optional.of(EDITOR.email())).destinationsOf(approved, chosen))
                .containsExactly(MailKind.WATCHED.to(EDITOR.email()));
        assertThat(UNWATCHED.destinationsOf(ready(UUID.randomUUID(), 2, EDITOR.email(), false), chosen))
                .containsExactly(MailKind.COPY_READY.to(EDITOR.email()));
    }

    private static String mails(MailAudience mailAudience, Event event) {
        return mailAudience.destinationsOf(event).stream()
                .map(destination -> destination.address().replace("@example.org", ":") + destination.kind())
                .collect(Collectors.joining(" "));
    }
}
