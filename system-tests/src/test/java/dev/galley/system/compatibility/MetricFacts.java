package dev.galley.system.compatibility;

import dev.galley.system.harness.Galley;
import dev.galley.system.operations.MetricsScrape;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import java.util.Set;
import java.util.regex.Pattern;

/** Describes Galley's own metrics: their names, types, labels and the labels' values. */
final class MetricFacts {

    private static final Pattern TYPE = Pattern.compile("(?m)^# TYPE (galley_\\w+) (\\w+)$");

    /** Their values depend on which requests the service has had. */
    private static final Set<String> REQUEST_LABELS = Set.of("method", "route", "status");

    private MetricFacts() {}

    static Facts of(Galley galley) {
        // A service exports the durations of requests once it has had one. These reach all three.
        galley.admin().get("/webhooks").expect(200);
        galley.admin()
                .upload("/traces", Form.withFile("a.pdf", Pdfs.withPages(1)))
                .expect(200);
        var facts = new Facts();
        Galley.SERVICES.forEach(service -> describe(facts, service, BacklogWaiter.scrape(galley, service)));
        return facts;
    }

    static void describe(Facts facts, String service, MetricsScrape scrape) {
        TYPE.matcher(scrape.text())
                .results()
                .forEach(type -> facts.addOffered(service + " " + type.group(1), "is a " + type.group(2)));
        for (MetricsScrape.Sample sample : scrape.samples()) {
            if (sample.name().startsWith("galley_")) {
                String series = service + " " + sample.name();
                facts.addOffered(series, "is exported");
                sample.labels()
                        .forEach((label, value) -> facts.addOffered(
                                series,
                                "has the label " + (REQUEST_LABELS.contains(label) ? label : label + "=" + value)));
            }
        }
    }
}
