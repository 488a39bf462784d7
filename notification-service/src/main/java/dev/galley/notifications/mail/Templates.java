package dev.galley.notifications.mail;

import static java.util.stream.Collectors.toMap;

import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.TemplateException;
import io.quarkus.qute.Variant;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes letters from Qute templates. A text template's first line is the subject; HTML ones escape every value. */
@Singleton
class Templates {

    private final Engine engine = Engine.builder()
            .addDefaults()
            .strictRendering(true)
            .removeStandaloneLines(true)
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .build();

    Templates(MailSettings settings) {
        try {
            TemplateFiles.read(settings.templates()).forEach((name, text) -> {
                Variant variant =
                        Variant.forContentType(name.endsWith(".html") ? Variant.TEXT_HTML : Variant.TEXT_PLAIN);
                engine.putTemplate(name, engine.parse(text, variant, name));
            });
            for (Notice notice : Notice.values()) {
                rehearse(notice);
            }
        } catch (IOException | TemplateException e) {
            throw new IllegalArgumentException("galley.mail.templates: " + e.getMessage());
        }
    }

    Letter write(String kind, Map<String, String> facts) {
        return write(kind, facts, List.of(facts));
    }

    /** The updates are the facts of each event that the letter covers. */
    Letter write(String kind, Map<String, String> facts, List<Map<String, String>> updates) {
        Map<String, Object> values = new HashMap<>(facts);
        values.put("updates", updates);
        String text = render(kind + ".txt", values).strip() + "\n";
        int subjectEnd = text.indexOf('\n');
        return new Letter(
                text.substring(0, subjectEnd).strip(),
                text.substring(subjectEnd).stripLeading(),
                render(kind + ".html", values));
    }

    private String render(String template, Map<String, Object> values) {
        return engine.getTemplate(template).render(values);
    }

    /** Once with all facts and once with none for several updates, so that a misspelt name shows in either branch of a condition. */
    private void rehearse(Notice notice) {
        write(notice.kind(), allFacts(""), List.of(allFacts(""), allFacts("")));
        if (write(notice.kind(), allFacts("sample")).text().isEmpty()) {
            throw new TemplateException(
                    notice.kind() + ".txt needs the subject on its first line, and a body below it");
        }
    }

    private static Map<String, String> allFacts(String value) {
        return Facts.NAMES.stream().collect(toMap(name -> name, name -> value));
    }
}
