package dev.galley.articles.delivery.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Shows editors what was sent, waits or has failed, and lets them try a failure again. */
@Singleton
public class ManageDeliveries {

    /** What is left out matches all. */
    public record Filter(
            @Nullable String state,
            @Nullable String channel,
            @Nullable String recipient,
            @Nullable String articleId,
            @Nullable String type) {}

    private final Notifications notifications;

    public ManageDeliveries(Notifications notifications) {
        this.notifications = notifications;
    }

    public Uni<Page<Delivery>> list(Caller caller, Filter filter, PageRequest request) {
        caller.require(Role.EDITOR);
        Call call = Call.to("GET", "deliveries")
                .with("state", filter.state())
                .with("channel", filter.channel())
                .with("recipient", filter.recipient())
                .with("articleId", filter.articleId())
                .with("type", filter.type());
        return notifications.list(call, request, Delivery.class);
    }

    public Uni<Delivery> retry(Caller caller, UUID id) {
        caller.require(Role.EDITOR);
        return notifications.ask(Call.to("POST", "deliveries/" + id + "/retry"), Delivery.class);
    }
}
