package dev.galley.notifications.deliverylog;

import dev.galley.events.EventType;
import dev.galley.notifications.http.RequestRejected;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Narrows the log to the entries that match all that is given. */
public record DeliveryLogQuery(
        @RestQuery @Nullable String state,
        @RestQuery @Nullable String channel,
        @RestQuery @Nullable String recipient,
        @RestQuery @Nullable String articleId,
        @RestQuery @Nullable String type) {

    private static final List<String> STATES = List.of("waiting", "sent", "failed", "dropped");
    private static final Pattern UUID_FORMAT = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** Each condition with the value of its one parameter. */
    Map<String, String> conditions(List<String> channels) {
        Map<String, String> conditions = new LinkedHashMap<>();
        if (state != null) {
            conditions.put("state = ?", RequestRejected.requireOneOf("state", state, STATES));
        }
        if (channel != null) {
            conditions.put("channel = ?", RequestRejected.requireOneOf("channel", channel, channels));
        }
        if (recipient != null) {
            conditions.put("lower(address) = lower(?)", recipient);
        }
        if (articleId != null) {
            if (!UUID_FORMAT.matcher(articleId).matches()) {
                throw RequestRejected.invalid("articleId", "must be the id of an article");
            }
            conditions.put("article_id = ?::uuid", articleId);
        }
        if (type != null) {
            if (EventType.of(type).isEmpty()) {
                throw RequestRejected.invalid("type", "must be a type of event, such as dev.galley.article.submitted");
            }
            conditions.put("event_type = ?", type);
        }
        return conditions;
    }
}
