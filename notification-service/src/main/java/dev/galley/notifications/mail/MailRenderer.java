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

/** Renders mails from Qute templates. A text template's first line is the subject. HTML ones escape every value. */
@Singleton
class MailRenderer {

    private final Engine engine = Engine.builder()
            .addDefaults()
            .strictRendering(true)
            .removeStandaloneLines(true)
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .build();

    MailRenderer(MailSettings settings) {
        try {
            TemplateFiles.read(settings.templates()).forEach((name, text) -> {
                Variant variant =
                        Variant.forContentType(name.endsWith(".html") ? Variant.TEXT_HTML : Variant.TEXT_PLAIN);
                engine.putTemplate(name, engine.parse(text, variant, name));
            });
            for (MailKind kind : MailKind.values()) {
                validate(kind);
            }
        } catch (IOException | TemplateException e) {
            throw new IllegalArgumentException("galley.mail.templates: " + e.getMessage());
        }
    }

    RenderedMail render(String kind, Map<String, String> latest) {
        return render(kind, latest, List.of(latest));
    }

    /** {@code updates} holds the template values of each event that the mail covers, oldest first. */
    RenderedMail render(String kind, Map<String, String> latest, List<Map<String, String>> updates) {
        Map<String, Object> values = new HashMap<>(latest);
        values.put("updates", updates);
        String text = renderTemplate(kind + ".txt", values).strip() + "\n";
        int subjectEnd = text.indexOf('\n');
        return new RenderedMail(
                text.substring(0, subjectEnd).strip(),
                text.substring(subjectEnd).stripLeading(),
                renderTemplate(kind + ".html", values));
    }

    private String renderTemplate(String template, Map<String, Object> values) {
        return engine.getTemplate(template).render(values);
    }

    /**
     * Renders with empty values and with filled ones, so that a misspelt name is found in either branch of a condition.
     */
    private void validate(MailKind kind) {
        render(kind.keyword(), allValuesSetTo(""), List.of(allValuesSetTo(""), allValuesSetTo("")));
        if (render(kind.keyword(), allValuesSetTo("sample")).text().isEmpty()) {
            throw new TemplateException(
                    kind.keyword() + ".txt needs the subject on its first line, and a body below it");
        }
    }

    private static Map<String, String> allValuesSetTo(String value) {
        return TemplateValues.NAMES.stream().collect(toMap(name -> name, name -> value));
    }
}
