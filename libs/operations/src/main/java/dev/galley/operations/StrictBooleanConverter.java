package dev.galley.operations;

import java.util.Locale;
import org.eclipse.microprofile.config.spi.Converter;

/** The standard converter reads every word that it does not know as false, so a slip would switch a setting off unseen. */
public final class StrictBooleanConverter implements Converter<Boolean> {
    private static final long serialVersionUID = 1L;

    @Override
    public Boolean convert(String value) {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new IllegalArgumentException("must be true or false");
        };
    }
}
