package dev.galley.notifications.mail;

class InMemoryPreferencesTest extends PreferencesContract {

    InMemoryPreferencesTest() {
        super(new InMemoryPreferences());
    }
}
