package dev.galley.marking.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.events.MarkSpec;
import dev.galley.marking.SampleFiles;
import dev.galley.marking.TestSettings;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateMarksTest {

    private static final Watermarker ENGINE = new Watermarker(Settings.DEFAULTS);
    private static final Instant STEP = Instant.parse("2030-02-27T09:00:00Z");
    private static final Instant PUBLICATION = Instant.parse("2030-02-28T23:30:00Z");

    @ParameterizedTest
    @CsvSource({
        "draft, , DRAFT",
        "review, , IN REVIEW",
        "reviewed, , APPROVED",
        "scheduled, , EMBARGOED until 2030-02-28 23:30 UTC",
        "published, , Published 2030-02-28",
        "retracted, , RETRACTED",
        "review, {title} by {author} {status} {date}, Figures {page} by ann review 2030-02-27",
        "retracted, Own text, RETRACTED"
    })
    void aFileGetsItsOwnTextOrElseItsStatesAndARetractionAlwaysShows(String status, String ownText, String expected)
            throws IOException {
        assertThat(printed(Map.of(), status, ownText)).isEqualToIgnoringWhitespace(expected);
    }

    @Test
    void everyStatusThatAnEventMayCarryHasAMark() throws IOException {
        JsonNode statuses = new ObjectMapper()
                .readTree(MarkSpec.class.getResourceAsStream("schemas/MarkSpec.json"))
                .at("/properties/status/enum");

        assertThat(statuses)
                .isNotEmpty()
                .allSatisfy(status ->
                        assertThat(printed(Map.of(), status.asText(), null)).isNotBlank());
    }

    @Test
    void datesAreInTheOperatorsZoneAndLanguage() throws IOException {
        Map<String, String> german = Map.of(
                "galley.marks.zone",
                "Europe/Berlin",
                "galley.marks.locale",
                "de",
                "galley.marks.date-format",
                "d. MMMM");

        assertThat(printed(german, "published", null)).isEqualToIgnoringWhitespace("Published 1. März");
    }

    @ParameterizedTest
    @CsvSource({
        "review.text, {reviewer}, review",
        "draft.position, sideways, draft",
        "published.opacity, 7, published",
        "scheduled.color, reddish, scheduled",
        "reviewed.image, absent.png, reviewed",
        "embargo-format, ll, embargo-format"
    })
    void aBadSettingStopsTheStartAndIsNamed(String key, String value, String named) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> marks(Map.of("galley.marks." + key, value)))
                .withMessageStartingWith("galley.marks." + named);
    }

    @ParameterizedTest
    @CsvSource({"published, false, Figures", "retracted, false, Figures", "scheduled, false,", "published, true,"})
    void aPublicFileGetsTheArticlesTitleForItsMetadataUnlessThatIsKept(String status, String keep, String title)
            throws IOException {
        MarkSpec spec = new MarkSpec(status, "Figures", "ann", STEP, PUBLICATION, null, null);

        assertThat(marks(Map.of("galley.marks.keep-published-metadata", keep))
                        .markFor(spec)
                        .replacementTitle())
                .isEqualTo(Optional.ofNullable(title));
    }

    private static String printed(Map<String, String> settings, String status, String ownText) throws IOException {
        MarkSpec spec = new MarkSpec(status, "Figures {page}", "ann", STEP, PUBLICATION, ownText, null);
        ByteArrayOutputStream marked = new ByteArrayOutputStream();
        ENGINE.mark(SampleFiles.pdf(), marks(settings).markFor(spec), marked);
        return SampleFiles.textOf(marked.toByteArray());
    }

    private static StateMarks marks(Map<String, String> settings) {
        return new StateMarks(TestSettings.read(MarkSettings.class, settings));
    }
}
