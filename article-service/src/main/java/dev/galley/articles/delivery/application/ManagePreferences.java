package dev.galley.articles.delivery.application;

import dev.galley.articles.account.domain.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;

/** How users want to be told of each kind of event: {@code immediate}, {@code digest} or {@code off}. */
@Singleton
public class ManagePreferences {

    /** What notification-service is sent, and answers. */
    public record Choices(Map<String, String> kinds) {}

    private final Notifications notifications;

    public ManagePreferences(Notifications notifications) {
        this.notifications = notifications;
    }

    public Uni<Map<String, String>> of(Caller caller) {
        return notifications.ask(own(caller, "GET"), Choices.class).map(Choices::kinds);
    }

    /** A kind that is left out is immediate. */
    public Uni<Map<String, String>> replace(Caller caller, Map<String, String> kinds) {
        return notifications
                .ask(own(caller, "PUT").sending(new Choices(kinds)), Choices.class)
                .map(Choices::kinds);
    }

    private static Call own(Caller caller, String method) {
        return Call.to(method, "preferences").with("user", caller.username().value());
    }
}
