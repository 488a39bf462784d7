package dev.galley.system.faults;

import java.util.Locale;

/** What must never happen, whatever is killed and when. */
enum Violation {
    ACKNOWLEDGED_CHANGES_LOST,
    CHANGES_MADE_TWICE,
    EVENTS_MISSING,
    EVENTS_OUT_OF_ORDER,
    EVENTS_WITHOUT_A_CHANGE,
    MARKS_MISSING_OR_STALE,
    MAILS_MISSING,
    MAILS_REPEATED_UNDER_A_NEW_ID,
    MAILS_REPEATED_WITHOUT_CAUSE,
    FILES_SHOWN_WRONGLY,
    RECORDS_SET_ASIDE,
    OUTAGES_ANSWERED_WRONGLY,
    WORK_NEVER_FINISHED;

    String description() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
