package dev.galley.articles.account.domain;

import dev.galley.articles.input.domain.EmailAddress;
import java.time.Duration;
import java.time.Instant;

/** The last time that an admin gave an account another mail address. */
public record AddressChange(EmailAddress previous, Makers makers, Instant time) {

    /** Time for the user, who is told at the previous address, to object. */
    private static final Duration NOTICE_PERIOD = Duration.ofDays(7);

    /** Whoever chose the address may have chosen a mailbox of their own, and so could use a link that goes there. */
    public Makers makersOfLinkAt(Instant now) {
        return now.isBefore(time.plus(NOTICE_PERIOD)) ? makers : Makers.NONE;
    }
}
