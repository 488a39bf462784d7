package dev.galley.articles.delivery.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** What admins do with the records that any service set aside. */
@Singleton
public class ManageDeadLetters {

    private final Notifications notifications;

    public ManageDeadLetters(Notifications notifications) {
        this.notifications = notifications;
    }

    public Uni<Page<DeadLetter>> list(Caller caller, PageRequest request) {
        caller.require(Role.ADMIN);
        return notifications.list(Call.to("GET", "dead-letters"), request, DeadLetter.class);
    }

    public Uni<DeadLetter> replay(Caller caller, UUID id) {
        caller.require(Role.ADMIN);
        return notifications.ask(Call.to("POST", "dead-letters/" + id + "/replay"), DeadLetter.class);
    }
}
