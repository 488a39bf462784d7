package dev.galley.system.compatibility;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A mail that {@link MailTemplates} wrote.
 *
 * @param values those that were not empty; links are without the host, whose port differs in each run
 */
record TemplateMail(String to, String template, Map<String, String> values) {

    /** An event may happen only after the upgrade, and a reason may be reworded. */
    private static final Set<String> VARYING = Set.of("time", "reason");

    static TemplateMail of(Galley galley, Mail mail) {
        Map<String, String> values = mail.text()
                .replace(galley.url().toString(), "")
                .lines()
                .map(line -> line.split("=", 2))
                .filter(pair -> pair.length == 2 && !pair[1].isEmpty())
                .collect(Collectors.toMap(pair -> pair[0], pair -> VARYING.contains(pair[0]) ? "(any)" : pair[1]));
        return new TemplateMail(mail.recipients().get(0), mail.subject(), values);
    }

    static TemplateMail await(Galley galley, String to, String template) {
        return of(galley, galley.mailbox().await(to, mail -> mail.subject().equals(template)));
    }

    /** Tells the mail from all others of a fixture. */
    String summary() {
        return template + " to " + to + " about " + values.getOrDefault("title", "their account");
    }
}
