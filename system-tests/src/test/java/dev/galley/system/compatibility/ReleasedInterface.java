package dev.galley.system.compatibility;

import dev.galley.system.harness.Galley;
import dev.galley.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The parts of Galley that other programs and operators depend on. Each release keeps a file of facts about each. */
enum ReleasedInterface {
    OPENAPI,
    ANSWERS,
    EVENTS,
    SETTINGS,
    METRICS,
    COMMANDS,
    MAIL_TEMPLATES,
    ENGINE_CLASSES,
    EVENT_CLASSES,
    HISTORY_CLASSES;

    static final Path TEMPLATES = Checkout.ROOT.resolve("notification-service/src/main/resources/mail");

    /** The facts of the build that this Galley runs. */
    Facts describe(Galley galley) throws IOException, ReflectiveOperationException {
        return switch (this) {
            case OPENAPI ->
                OpenApiFacts.of(galley.anonymous()
                        .get("/q/openapi?format=json")
                        .expect(200)
                        .json());
            case ANSWERS -> AnswerFacts.of(galley);
            case EVENTS -> EventFacts.of(Checkout.ROOT.resolve("docs/asyncapi.yaml"));
            case SETTINGS -> SettingFacts.ofPackagedServices();
            case METRICS -> MetricFacts.of(galley);
            case COMMANDS -> CommandFacts.ofScript();
            case MAIL_TEMPLATES -> TemplateFacts.of(TEMPLATES);
            case ENGINE_CLASSES ->
                ClassFacts.of(jarOf("watermark"), "dev.galley.watermark", ClassFacts::describeSignatures);
            case EVENT_CLASSES -> ClassFacts.of(jarOf("events"), "dev.galley.events", ClassFacts::describeNames);
            case HISTORY_CLASSES -> ClassFacts.of(jarOf("history"), "dev.galley.history", ClassFacts::describeNames);
        };
    }

    String fileName() {
        return "contracts/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt";
    }

    /** A library that is also a command has no version in its jar's name. */
    private static Path jarOf(String library) {
        Path target = Checkout.ROOT.resolve("libs/" + library + "/target");
        Path command = target.resolve("galley-" + library + ".jar");
        return Files.exists(command)
                ? command
                : target.resolve("galley-" + library + "-" + System.getProperty("galley.version") + ".jar");
    }
}
