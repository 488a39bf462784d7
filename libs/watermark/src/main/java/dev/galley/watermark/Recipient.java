package dev.galley.watermark;

import dev.galley.watermark.internal.input.TraceCode;

/**
 * Whose copy it is.
 *
 * @param code the trace code as it is printed: ten Crockford base-32 characters, such as {@code 7F3KQ-M92XD}
 */
public record Recipient(String name, String email, String code) {

    public Recipient {
        if (!TraceCode.PRINTED.matcher(code).matches()) {
            throw new IllegalArgumentException("'" + code + "' is not a trace code such as 7F3KQ-M92XD");
        }
    }
}
