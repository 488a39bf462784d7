package dev.galley.notifications.mail;

import java.util.List;
import java.util.Map;

/** What users have chosen. */
public interface Preferences {

    /** A subscription that is left out is immediate. */
    Map<Subscription, Frequency> of(List<String> usernames);
}
