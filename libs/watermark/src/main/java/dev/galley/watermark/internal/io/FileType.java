package dev.galley.watermark.internal.io;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import java.util.Arrays;
import java.util.regex.Pattern;

/** File types, detected from their first bytes. Unsupported types are listed so that a refusal can name them. */
public enum FileType {
    JPEG("JPEG image", "\\xff\\xd8\\xff"),
    PNG("PNG image", "\\x89PNG\r\n"),
    TIFF("TIFF image", "II\\*\\x00|MM\\x00\\*"),
    BIG_TIFF("BigTIFF image", "II\\+\\x00|MM\\x00\\+"),
    GIF("GIF image", "GIF8[79]a"),
    WEBP("WebP image", "RIFF.{4}WEBP"),
    BMP("BMP image", "BM.{4}\\x00{4}"),
    HEIF("HEIC or AVIF image", ".{4}ftyp(hei|hev|mif1|msf1|avi[fs])"),
    MP4("MP4 video", ".{4}ftyp"),
    OPEN_DOCUMENT("ZIP-based OpenDocument file", "PK\\x03\\x04.*?opendocument"),
    OFFICE(
            "ZIP-based Office document (DOCX, XLSX or PPTX)",
            "PK\\x03\\x04.*?(\\[Content_Types]|_rels/|word/|xl/|ppt/)"),
    ZIP("ZIP archive", "PK[\\x03\\x05]"),
    GZIP("gzip archive", "\\x1f\\x8b"),
    TAR("tar archive", ".{257}ustar"),
    OLD_OFFICE("legacy Office document (DOC, XLS or PPT)", "\\xd0\\xcf\\x11\\xe0"),
    RTF("rich text (RTF) document", "\\{\\\\rtf"),
    /** Viewers look for the header in the first kilobyte, so PDF comes after the types that could hold one. */
    PDF("PDF", ".*?%PDF-"),
    POSTSCRIPT("PostScript file", "%!"),
    SVG("vector image (SVG)", "(?i).*?<svg"),
    HTML("web page (HTML)", "(?i).*?<(!doctype html|html)"),
    EMPTY("file with nothing in it (empty)", "\\z"),
    TEXT("text file", "\\xff\\xfe|\\xfe\\xff|[^\\x00-\\x08\\x0e-\\x1a]*\\z"),
    UNKNOWN("file of unknown type", "");

    private static final int HEAD_LENGTH = 1029;

    private final String description;
    private final Pattern magicBytes;

    FileType(String description, String magicBytes) {
        this.description = description;
        this.magicBytes = Pattern.compile(magicBytes, Pattern.DOTALL);
    }

    public static FileType of(SourceFile source) {
        if (source.startsWith(0, PdfHeader.MARKER)) {
            return PDF;
        }
        String head = source.text(0, HEAD_LENGTH);
        FileType found = Arrays.stream(values())
                .filter(type -> type.magicBytes.matcher(head).lookingAt())
                .findFirst()
                .orElse(UNKNOWN);
        boolean couldBeAnything = found == HTML || found == TEXT || found == UNKNOWN;
        return couldBeAnything && PdfHeader.followsOtherBytes(source) ? PDF : found;
    }

    public RefusedException unsupported() {
        String advice = this == HEIF
                ? "export it as JPEG or PNG and use that file. An iPhone takes JPEGs when Settings > Camera > Formats is Most Compatible"
                : "only PDF, JPEG, PNG, TIFF, WebP, GIF and BMP can be marked";
        return new RefusedException(Kind.UNSUPPORTED_TYPE, "unsupported type: " + description + "; " + advice);
    }

    public RefusedException cutShort() {
        return new RefusedException(Kind.CUT_SHORT, "the " + description + " is cut short: its end is missing");
    }

    @Override
    public String toString() {
        return description;
    }
}
