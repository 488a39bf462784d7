package dev.galley.operations;

import java.util.Locale;
import org.eclipse.microprofile.config.spi.Converter;

/** Accepts only true and false. The standard converter reads an unknown word as false, so a typo would go unnoticed. */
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
