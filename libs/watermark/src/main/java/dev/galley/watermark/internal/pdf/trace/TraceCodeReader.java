package dev.galley.watermark.internal.pdf.trace;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.internal.io.ExceptionTranslation;
import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import dev.galley.watermark.internal.pdf.content.ContentLexer;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.StoredObject;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/** Reads the trace codes in a found PDF, which may be damaged. */
public final class TraceCodeReader {

    private static final int MAX_CODES = 100;

    /** PDFBox decodes whole streams to extract text, so text is read only if the streams are known to be small. */
    private static final long MAX_BYTES_FOR_TEXT = 64 << 20;

    private final Set<String> codes = new LinkedHashSet<>();

    private TraceCodeReader() {}

    public static List<String> findCodes(SourceFile source) throws IOException {
        TraceCodeReader reader = new TraceCodeReader();
        try {
            return ExceptionTranslation.atApiBoundary(
                    () -> ExceptionTranslation.whileParsing(FileType.PDF, () -> reader.read(source)));
        } catch (RefusedException stopped) {
            if (stopped.kind() == RefusedException.Kind.PAST_LIMIT && reader.codes.isEmpty()) {
                throw stopped;
            }
            return List.copyOf(reader.codes);
        }
    }

    private List<String> read(SourceFile source) throws IOException {
        try (PdfFile file = PdfFile.openLeniently(source)) {
            readHidden(file);
        }
        if (codes.isEmpty()) {
            if (source.budget().decompressed() > MAX_BYTES_FOR_TEXT) {
                throw ResourceBudget.limitExceeded("the file has no hidden code, and unpacks to more than the limit of "
                        + (MAX_BYTES_FOR_TEXT >> 20) + " MB for reading a printed one");
            }
            PrintedCodeReader.read(source).forEach(this::add);
        }
        return List.copyOf(codes);
    }

    /** Reads every stream but the pictures, since a page may have become a form or lost its place in the tree. */
    private void readHidden(PdfFile file) {
        List<StoredObject> stored = file.objects().stream()
                .filter(object -> object.container() == 0)
                .sorted(Comparator.comparingInt(StoredObject::number))
                .toList();
        for (StoredObject object : stored) {
            if (file.valueOf(object) instanceof COSStream stream
                    && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
                PolygonReader polygons = new PolygonReader(this::add);
                file.decoder().decode(stream, new ContentLexer(polygons, polygons));
            }
        }
    }

    private void add(String code) {
        if (codes.size() < MAX_CODES) {
            codes.add(code);
        }
    }
}
