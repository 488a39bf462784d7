package dev.galley.notifications.webhook;

import dev.galley.notifications.http.Page;
import dev.galley.notifications.http.PageRequest;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** Held to the real table by {@link WebhooksContract}. */
final class InMemoryWebhooks implements Webhooks {

    private final NavigableMap<Long, Webhook> bySequence = new TreeMap<>();
    private long lastSequence;

    @Override
    public Webhook addIfAbsent(Webhook webhook) {
        return find(webhook.id()).orElseGet(() -> {
            bySequence.put(++lastSequence, webhook);
            return webhook;
        });
    }

    @Override
    public Optional<Webhook> find(UUID id) {
        return all().stream().filter(webhook -> webhook.id().equals(id)).findFirst();
    }

    @Override
    public List<Webhook> all() {
        return List.copyOf(bySequence.values());
    }

    @Override
    public Page<Webhook> list(PageRequest page) {
        long after = Objects.requireNonNullElse(page.after(), Long.MAX_VALUE);
        List<Long> older = List.copyOf(bySequence.headMap(after, false).descendingKeySet());
        return new Page<>(
                older.stream().limit(page.limit()).map(bySequence::get).toList(),
                older.size() > page.limit() ? older.get(page.limit() - 1) : null);
    }

    @Override
    public Optional<Webhook> remove(UUID id) {
        Optional<Webhook> found = find(id);
        found.ifPresent(bySequence.values()::remove);
        return found;
    }
}
