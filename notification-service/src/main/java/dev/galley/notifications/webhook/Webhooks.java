package dev.galley.notifications.webhook;

import dev.galley.notifications.http.Page;
import dev.galley.notifications.http.PageRequest;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The webhooks that admins have added. */
interface Webhooks {

    /** Returns what is stored under the webhook's id, which is the earlier webhook if the id was taken. */
    Webhook addIfAbsent(Webhook webhook);

    Optional<Webhook> find(UUID id);

    List<Webhook> all();

    /** Newest first. */
    Page<Webhook> list(PageRequest page);

    /** Returns the webhook that was removed, if there was one. */
    Optional<Webhook> remove(UUID id);
}
