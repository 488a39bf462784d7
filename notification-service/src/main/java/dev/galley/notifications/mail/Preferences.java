package dev.galley.notifications.mail;

import java.util.List;
import java.util.Map;

/** The frequencies that users have chosen for each kind of mail. */
public interface Preferences {

    /** The choices of these users, whose names match ignoring case. A subscription that is left out is immediate. */
    Map<Subscription, Frequency> of(List<String> usernames);

    /** Stores all of these choices or none, and leaves other choices as they are. */
    void set(Map<Subscription, Frequency> choices);

    /** Turns the kind off. For {@link Subscription#DIGEST}, turns off every kind that the user gets as a digest. */
    void unsubscribe(Subscription subscription);
}
