package dev.galley.articles.file.http;

import dev.galley.articles.input.domain.Refusal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One range of a body (RFC 9110, section 14.1.2). */
record ByteRange(long offset, long length) {

    private static final Pattern ONE_RANGE =
            Pattern.compile("bytes=(?:([0-9]{1,18})-([0-9]{1,18})?|-([0-9]{1,18}))", Pattern.CASE_INSENSITIVE);

    /** Empty for a header that may be ignored, which includes several ranges at once: the whole is sent. */
    static Optional<ByteRange> parse(String header, long size) {
        Matcher range = ONE_RANGE.matcher(header.strip());
        if (!range.matches()) {
            return Optional.empty();
        }
        long first = range.group(1) != null
                ? Long.parseLong(range.group(1))
                : Math.max(0, size - Long.parseLong(range.group(3)));
        long last = range.group(2) != null ? Long.parseLong(range.group(2)) : Long.MAX_VALUE;
        if (first >= size) {
            throw new Refusal(
                    Refusal.Kind.RANGE_NOT_SATISFIABLE,
                    "The range lies outside the file's " + size + " bytes",
                    Map.of("size", size));
        }
        return last < first
                ? Optional.empty()
                : Optional.of(new ByteRange(first, Math.min(last, size - 1) - first + 1));
    }

    String contentRange(long size) {
        return "bytes " + offset + "-" + (offset + length - 1) + "/" + size;
    }
}
