package dev.galley.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.galley.system.events.EventInjector;
import dev.galley.system.harness.ClassOrder;
import dev.galley.system.harness.Galley;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

@BrowserTest
@Order(ClassOrder.BUSY)
class SettingsIT {

    private final Galley galley;
    private final Chromium chromium;

    SettingsIT(Galley galley, Chromium chromium) {
        this.galley = galley;
        this.chromium = chromium;
    }

    private Tab admin(String page) {
        return chromium.visitor(galley).open(page).signIn("admin", galley.read("secrets/admin-password"));
    }

    @Test
    void aUserMakesAndRevokesATokenAndChoosesTheirNotices() {
        User user = galley.newUser("author");
        Tab tab = chromium.signedIn(galley, user).checkAccessibility("password").follow("API tokens");

        tab.fill("Name of a new token", "<b>cron")
                .press("Make a token")
                .shows("not shown again")
                .checkAccessibility("tokens");
        Client program = galley.withToken(tab.page().locator(".secret").textContent());
        assertThat(program.get("/me").text("/username")).isEqualTo(user.username());
        tab.submit("Revoke <b>cron");
        program.get("/me").expect(401);

        tab.follow("Notifications")
                .page()
                .getByLabel("Someone comments")
                .getByLabel("Daily digest")
                .check();
        tab.submit("Save").shows("Your choices are saved").checkAccessibility("notifications");
        assertThat(user.get("/me/preferences").text("/kinds/commented")).isEqualTo("digest");
        assertThat(tab.link("Users")).hasCount(0);
        tab.submit("Sign out")
                .open("/settings/tokens")
                .shows("Username or email")
                .follow("Forgot your password?")
                .checkAccessibility("forgot-password");
    }

    @Test
    void anAdminInvitesAUserChangesTheirRolesAndHandsTheirWorkOver() {
        String name = "new-" + UUID.randomUUID().toString().substring(0, 8);
        String password = UUID.randomUUID().toString();
        Tab admin = admin("/settings/users");
        admin.page().getByText("Add a user").click();
        admin.fill("Username", name)
                .fill("Email", name + "@example.org")
                .press("Add and invite")
                .shows("at least one role")
                .checkAccessibility("users");
        admin.field("Editor").check();
        admin.submit("Add and invite").shows("An invitation is on its way");
        admin.field("Editor").uncheck();
        admin.field("Author").check();
        admin.submit("Save").checkAccessibility("user");

        Tab invited = chromium.visitor(galley)
                .open(galley.mailbox().await(name + "@example.org").links().get(0))
                .checkAccessibility("invitation");
        invited.page().locator("input[type=password]").all().forEach(field -> field.fill(password));
        invited.awaitNavigation(() -> invited.page().keyboard().press("Enter"))
                .open("/articles/new")
                .fill("Title", "Left behind")
                .submit("Save draft");
        String draft = URI.create(invited.page().url()).getPath();

        User successor = galley.newUser("author");
        admin.fill("The successor", "nobody-of-this-name")
                .press("Hand over and close")
                .shows("must be another user");
        admin.fill("The successor", successor.username())
                .submit("Hand over and close")
                .shows("1 article went to");
        assertThat(successor.get(draft).text("/author/username")).isEqualTo(successor.username());
        invited.open("/").shows("Username or email");
        invited.open(galley.mailbox().await(name + "@example.org").links().get(0))
                .shows("This link has ended")
                .checkAccessibility("invitation-ended");
    }

    @Test
    void anAdminAddsAWebhookSeesItsFailedDeliveryAndTriesItAgain() throws IOException {
        var endpoint = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        AtomicInteger status = new AtomicInteger(410);
        endpoint.createContext("/", exchange -> {
            exchange.sendResponseHeaders(status.get(), -1);
            exchange.close();
        });
        endpoint.start();
        String url = "http://127.0.0.1:" + endpoint.getAddress().getPort() + "/hook";
        try {
            Tab admin = admin("/settings/webhooks").fill("Address", url).fill("Events", "article.nonsense");
            admin.press("Add the webhook")
                    .shows("matches no event")
                    .fill("Events", "article.unpublished")
                    .press("Add the webhook")
                    .shows("whsec_")
                    .checkAccessibility("webhooks");
            String id = webhooksAt(url).get(0);
            Team team = Team.of(galley);
            team.editor().post(team.articleIn("published") + "/unpublish").expect(200);
            awaitDelivery(id, "failed");

            admin.follow("Its deliveries").shows("The endpoint answered 410").checkAccessibility("deliveries");
            status.set(200);
            admin.submit("Try again " + id);
            awaitDelivery(id, "sent");

            admin.follow("Webhooks").submit("Delete " + url).shows("The webhook is deleted");
            assertThat(webhooksAt(url)).isEmpty();
        } finally {
            webhooksAt(url).forEach(id -> galley.admin().delete("/webhooks/" + id));
            endpoint.stop(0);
        }
    }

    @Test
    void anAdminSeesADeadLetterAndReplaysIt() {
        String key = UUID.randomUUID().toString();
        EventInjector.send(
                galley,
                "galley.marks.v1",
                List.of(EventInjector.event("dev.galley.mark.completed", key, "<b>no JSON")));
        JsonNode letter = eventually("the record is set aside")
                .until(() -> lettersWith(key), found -> found.size() == 1)
                .get(0);

        Tab admin = admin("/settings/dead-letters").shows("galley.marks.v1").checkAccessibility("dead-letters");
        admin.awaitNavigation(() -> admin.page()
                        .locator("form[action*='" + letter.get("id").asText() + "'] button")
                        .click())
                .shows("back on its topic");

        eventually("the replayed record is set aside again")
                .until(() -> lettersWith(key).size() == 2);
    }

    private List<String> webhooksAt(String url) {
        return galley.admin().get("/webhooks").items().stream()
                .filter(webhook -> webhook.get("url").asText().equals(url))
                .map(webhook -> webhook.get("id").asText())
                .toList();
    }

    private List<JsonNode> lettersWith(String key) {
        return galley.admin().get("/dead-letters").items().stream()
                .filter(letter -> letter.path("key").asText().equals(key))
                .toList();
    }

    private void awaitDelivery(String webhook, String state) {
        eventually("the delivery is " + state)
                .until(() -> !galley.admin()
                        .get("/deliveries?recipient=" + webhook + "&state=" + state)
                        .items()
                        .isEmpty());
    }
}
