package dev.galley.articles.delivery.application;

import static dev.galley.articles.account.domain.Role.ADMIN;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.delivery.domain.Webhook;
import dev.galley.articles.fixture.UseCaseTest;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ManageWebhooksTest extends UseCaseTest {

    private static final String URL = "https://example.org/hook";
    private static final List<String> TYPES = List.of("dev.galley.article.*");

    private final ManageWebhooks webhooks = galley.get(ManageWebhooks.class);

    @Test
    void aRepeatWithTheSameKeyGivesTheSameWebhook() {
        Webhook first = await(webhooks.add(admin, URL, TYPES, Optional.of("key")));

        assertThat(await(webhooks.add(admin, URL, TYPES, Optional.of("key")))).isEqualTo(first);
    }

    @Test
    void anyOtherRequestMakesAnotherWebhook() {
        await(webhooks.add(admin, URL, TYPES, Optional.of("key")));
        await(webhooks.add(admin, URL, TYPES, Optional.of("other")));
        await(webhooks.add(admin, URL + "/2", TYPES, Optional.of("key")));
        await(webhooks.add(user("second-admin", ADMIN), URL, TYPES, Optional.of("key")));
        await(webhooks.add(admin, URL, TYPES, Optional.empty()));
        await(webhooks.add(admin, URL, TYPES, Optional.empty()));

        assertThat(await(webhooks.list(admin, FIRST_PAGE)).items()).hasSize(6);
    }

    @Test
    void aBlankUrlOrTypeIsRefusedByItsField() {
        assertRefused(INVALID_FIELD, () -> webhooks.add(admin, " ", TYPES, Optional.empty()))
                .hasMessageStartingWith("url ");
        assertRefused(INVALID_FIELD, () -> webhooks.add(admin, URL, List.of(""), Optional.empty()))
                .hasMessageStartingWith("types ");
    }

    @Test
    void onlyAnAdminManagesWebhooks() {
        UUID id = await(webhooks.add(admin, URL, TYPES, Optional.empty())).id();

        assertRefused(FORBIDDEN, () -> webhooks.add(editor, URL, TYPES, Optional.empty()));
        assertRefused(FORBIDDEN, () -> webhooks.list(editor, FIRST_PAGE));
        assertRefused(FORBIDDEN, () -> webhooks.delete(editor, id));

        await(webhooks.delete(admin, id));
        assertThat(await(webhooks.list(admin, FIRST_PAGE)).items()).isEmpty();
    }
}
