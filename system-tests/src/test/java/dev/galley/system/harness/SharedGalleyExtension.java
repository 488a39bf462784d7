package dev.galley.system.harness;

import dev.galley.testing.Checkout;
import dev.galley.testing.Folders;
import dev.galley.testing.Unchecked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Starts one Galley for the whole run, or attaches to the one whose data folder {@code -Dgalley.attach} names. */
final class SharedGalleyExtension implements ParameterResolver {

    /** Kept after the run, for its logs. */
    private static final Path DATA = Path.of("target", "galley data").toAbsolutePath();

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Galley.class;
    }

    @Override
    public Galley resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .computeIfAbsent(Galley.class, key -> Unchecked.get(SharedGalleyExtension::open), Galley.class);
    }

    private static Galley open() throws IOException {
        String running = System.getProperty("galley.attach", "");
        if (!running.isEmpty()) {
            return Galley.attachTo(Checkout.ROOT.resolve(running));
        }
        Folders.delete(DATA);
        Files.writeString(Files.createDirectories(DATA).resolve("galley.properties"), """
                galley.mail.from=desk@example.org
                galley.mail.watch=overruled@example.org
                GALLEY_KEEP_SUPERSEDED_COPIES=PT2S
                """);
        return Galley.start(
                DATA,
                Map.of("GALLEY_MAIL_WATCH", Galley.WATCH_ADDRESS, "GALLEY_JAVA_OPTIONS", JavaCommand.NO_VERIFICATION),
                "--demo");
    }
}
