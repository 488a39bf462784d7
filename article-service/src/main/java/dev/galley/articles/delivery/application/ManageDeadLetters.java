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

    private final DeadLetters deadLetters;

    public ManageDeadLetters(DeadLetters deadLetters) {
        this.deadLetters = deadLetters;
    }

    public Uni<Page<DeadLetter>> list(Caller caller, PageRequest request) {
        caller.require(Role.ADMIN);
        return deadLetters.list(request);
    }

    public Uni<DeadLetter> replay(Caller caller, UUID id) {
        caller.require(Role.ADMIN);
        return deadLetters.replay(id);
    }
}
