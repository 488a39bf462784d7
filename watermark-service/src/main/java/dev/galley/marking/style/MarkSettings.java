package dev.galley.marking.style;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;

/** The mark of each state. The default texts are in application.properties. */
@ConfigMapping(prefix = "galley.marks")
public interface MarkSettings {

    Style draft();

    Style review();

    Style reviewed();

    Style scheduled();

    Style published();

    Style retracted();

    @WithDefault("uuuu-MM-dd")
    String dateFormat();

    /** For {@code {publicationDate}} under embargo, when the minute matters. */
    @WithDefault("uuuu-MM-dd HH:mm z")
    String embargoFormat();

    @WithDefault("UTC")
    ZoneId zone();

    @WithDefault("en")
    Locale locale();

    /** Whether the PDFs of a published or retracted article keep their authors' names and their own titles. */
    @WithDefault("false")
    boolean keepPublishedMetadata();

    /** What is absent is chosen by the engine to suit the position and the page. */
    interface Style {

        String text();

        @WithDefault("diagonal")
        String position();

        Optional<Float> size();

        Optional<String> color();

        Optional<Float> opacity();

        Optional<String> pages();

        Optional<Path> image();
    }
}
