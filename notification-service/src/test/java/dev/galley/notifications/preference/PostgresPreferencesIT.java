package dev.galley.notifications.preference;

import dev.galley.notifications.TestDatabase;
import dev.galley.notifications.mail.PreferencesContract;

class PostgresPreferencesIT extends PreferencesContract {

    PostgresPreferencesIT() {
        super(new PostgresPreferences(TestDatabase.emptied()));
    }
}
