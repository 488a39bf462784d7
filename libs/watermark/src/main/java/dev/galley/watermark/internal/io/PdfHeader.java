package dev.galley.watermark.internal.io;

/**
 * The line that a PDF begins with. Mail gateways, print spoolers and web scripts put their own bytes before it, and
 * viewers pass over them.
 *
 * @param version in tenths, such as 17
 */
public record PdfHeader(int offset, int version) {

    public static final String MARKER = "%PDF-";

    private static final int SEARCHED_BYTES = 1 << 20;
    private static final int TAIL = 2048;
    private static final int ASSUMED_VERSION = 17;

    /** A file with no header is read from its start. */
    public static PdfHeader of(SourceFile source) {
        int offset = Math.max(0, find(source));
        byte[] version = source.bytes(offset + MARKER.length(), 3);
        boolean stated = version.length == 3 && Character.isDigit(version[0]) && Character.isDigit(version[2]);
        return new PdfHeader(offset, stated ? 10 * (version[0] - '0') + version[2] - '0' : ASSUMED_VERSION);
    }

    /** Whether the file has a header somewhere and also ends as a PDF does, which a text about PDFs does not. */
    static boolean followsOtherBytes(SourceFile source) {
        return source.text(Math.max(0, source.length() - TAIL), TAIL).contains("%%EOF") && find(source) >= 0;
    }

    private static int find(SourceFile source) {
        return source.startsWith(0, MARKER) ? 0 : source.text(0, SEARCHED_BYTES).indexOf(MARKER);
    }
}
