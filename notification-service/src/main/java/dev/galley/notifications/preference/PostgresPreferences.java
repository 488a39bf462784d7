package dev.galley.notifications.preference;

import dev.galley.notifications.database.Database;
import dev.galley.notifications.mail.Frequency;
import dev.galley.notifications.mail.Preferences;
import dev.galley.notifications.mail.Subscription;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The preferences table. */
@Singleton
class PostgresPreferences implements Preferences {

    private final Database database;

    PostgresPreferences(Database database) {
        this.database = database;
    }

    @Override
    public Map<Subscription, Frequency> of(List<String> usernames) {
        List<Map.Entry<Subscription, Frequency>> rows = database.read(transaction -> transaction.list(
                "SELECT username, kind, frequency FROM preferences WHERE username = ANY (?)",
                row -> Map.entry(
                        new Subscription(row.getString("username"), row.getString("kind")),
                        Frequency.of(row.getString("frequency"))),
                usernames.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList()));
        return rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Override
    public void set(Map<Subscription, Frequency> choices) {
        database.inTransaction(transaction -> {
            for (Map.Entry<Subscription, Frequency> choice : choices.entrySet()) {
                transaction.update(
                        """
                        INSERT INTO preferences (username, kind, frequency) VALUES (?, ?, ?)
                        ON CONFLICT (username, kind) DO UPDATE SET frequency = excluded.frequency
                        """,
                        choice.getKey().username(),
                        choice.getKey().kind(),
                        choice.getValue().keyword());
            }
            return choices.size();
        });
    }

    @Override
    public void unsubscribe(Subscription subscription) {
        if (subscription.kind().equals(Subscription.DIGEST)) {
            database.inTransaction(transaction -> transaction.update(
                    "UPDATE preferences SET frequency = 'off' WHERE username = ? AND frequency = 'digest'",
                    subscription.username()));
        } else {
            set(Map.of(subscription, Frequency.OFF));
        }
    }
}
