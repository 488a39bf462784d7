package dev.galley.notifications.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.events.EventType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EventTypePatternsTest {

    @ParameterizedTest
    @CsvSource({
        "dev.galley.article.published, true",
        "article.published, true",
        "article.*, true",
        "*, true",
        "article.publish, false",
        "article.unpublished, false",
        "file.*, false",
        "*.published, false"
    })
    void aPatternIsAFullTypeOrItsStartWithOrWithoutThePrefix(String pattern, boolean matches) {
        assertThat(EventTypePatterns.matches(pattern, EventType.ARTICLE_PUBLISHED))
                .isEqualTo(matches);
    }

    @ParameterizedTest
    @EnumSource(
            names = {"USER_INVITED", "USER_RESET_REQUESTED", "FILE_MARK_REQUESTED", "MARK_COMPLETED", "COPIES_REQUESTED"
            })
    void eventsAboutAccountsAndBetweenTheServicesAreNotOffered(EventType type) {
        assertThat(EventTypePatterns.isOffered(type)).isFalse();
    }
}
