package dev.galley.marking.jobs;

import dev.galley.events.CopiesCompleted;
import dev.galley.events.CopiesFailed;
import dev.galley.events.CopiesRequested;
import dev.galley.events.CopiesRequested.Order;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.ObjectPart;
import dev.galley.marking.engine.UnmarkableFile;
import dev.galley.watermark.MarkResult;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the result of each order in a batch, from any thread. */
final class CopyBatchResults {

    private record Cause(String code, String reason) {}

    private final CopiesRequested request;
    private final List<CopiesCompleted.Copy> made = new ArrayList<>();
    private final Map<Cause, List<Order>> refusedByCause = new LinkedHashMap<>();

    CopyBatchResults(CopiesRequested request) {
        this.request = request;
    }

    synchronized void addMade(Order order, List<ObjectPart> parts, MarkResult result) {
        List<String> notes = result.notes();
        made.add(new CopiesCompleted.Copy(order.recipientId(), order.edition(), parts, notes.isEmpty() ? null : notes));
    }

    synchronized void addRefused(Order order, UnmarkableFile refusal) {
        refusedByCause
                .computeIfAbsent(new Cause(refusal.code(), refusal.reason()), first -> new ArrayList<>())
                .add(order);
    }

    synchronized List<Event> toEvents(String mediaType, Instant now) {
        List<Event> events = new ArrayList<>();
        if (!made.isEmpty()) {
            events.add(Event.of(
                    EventType.COPIES_COMPLETED,
                    now,
                    new CopiesCompleted(request.id(), request.version(), mediaType, List.copyOf(made))));
        }
        refusedByCause.forEach((cause, orders) -> events.add(failureEvent(cause, orders, now)));
        return events;
    }

    Event wholeBatchRefused(UnmarkableFile refusal, Instant now) {
        return failureEvent(new Cause(refusal.code(), refusal.reason()), request.copies(), now);
    }

    private Event failureEvent(Cause cause, List<Order> orders, Instant now) {
        List<CopiesFailed.Copy> copies = orders.stream()
                .map(order -> new CopiesFailed.Copy(order.recipientId(), order.edition()))
                .toList();
        return Event.of(
                EventType.COPIES_FAILED,
                now,
                new CopiesFailed(request.id(), request.version(), cause.reason(), copies, cause.code()));
    }
}
