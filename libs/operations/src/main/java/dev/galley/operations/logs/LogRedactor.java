package dev.galley.operations.logs;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.jboss.logmanager.ExtHandler;

/**
 * Blanks the secrets that travel in URLs. Galley logs no URL itself, but its libraries do: in an access log, or in the
 * message of an exception. So this works on the finished text of each entry.
 */
@Singleton
class LogRedactor {
    private static final Pattern IN_PATH = Pattern.compile("(/(?:r|unsubscribe|password)/+)[^\\s/?\"\\\\]+");
    private static final Pattern IN_QUERY = Pattern.compile("([?&][\\w.-]+=)[^\\s&\"\\\\]+");
    private static final String REPLACEMENT = "$1[hidden]";

    void install(@Observes StartupEvent start) {
        wrapFormatters(Logger.getLogger("").getHandlers());
    }

    static String redact(String text) {
        return IN_QUERY.matcher(IN_PATH.matcher(text).replaceAll(REPLACEMENT)).replaceAll(REPLACEMENT);
    }

    private static void wrapFormatters(Handler[] handlers) {
        for (Handler handler : handlers) {
            if (handler.getFormatter() != null && !isDevUi(handler)) {
                handler.setFormatter(redacting(handler.getFormatter()));
            }
            if (handler instanceof ExtHandler parent) {
                wrapFormatters(parent.getHandlers());
            }
        }
    }

    /** Only dev mode has this handler, which fails with any formatter but its own. */
    private static boolean isDevUi(Handler handler) {
        return handler.getClass().getName().startsWith("io.quarkus.devui.");
    }

    private static Formatter redacting(Formatter plain) {
        return new Formatter() {
            @Override
            public String format(LogRecord entry) {
                return redact(plain.format(entry));
            }
        };
    }
}
