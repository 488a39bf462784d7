package dev.galley.watermark;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link Watermarker}, which apply to every file that it marks.
 *
 * @param fontFolder searched, with its subfolders, for characters that the bundled fonts lack
 */
public record Settings(Limits limits, @Nullable Path fontFolder, SignaturePolicy signatures) {

    public static final Settings DEFAULTS = new Settings(Limits.DEFAULTS, null, SignaturePolicy.REMOVE);

    public Settings withLimits(Limits limits) {
        return new Settings(limits, fontFolder, signatures);
    }

    public Settings withFontFolder(@Nullable Path fontFolder) {
        return new Settings(limits, fontFolder, signatures);
    }

    public Settings withSignatures(SignaturePolicy signatures) {
        return new Settings(limits, fontFolder, signatures);
    }
}
