package dev.galley.watermark.internal.pdf.trace;

import dev.galley.watermark.Limits;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.internal.Budget;
import dev.galley.watermark.internal.Faults;
import dev.galley.watermark.internal.FileType;
import dev.galley.watermark.internal.Source;
import dev.galley.watermark.internal.pdf.content.ContentLexer;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;

/** Reads the trace codes in a file that may be anything at all. */
public final class Tracer {

    private static final int MOST_CODES = 100;

    /** PDFBox unpacks whole streams to extract text, so a file gets that far only if they are known to be small. */
    private static final long MOST_BYTES_FOR_TEXT = 64 << 20;

    private final Set<String> codes = new LinkedHashSet<>();

    private Tracer() {}

    public static List<String> codesIn(Path file, Limits limits) throws IOException {
        Tracer tracer = new Tracer();
        try {
            return Faults.sorted(() -> {
                try (Source source = Source.ofAnySize(file, limits)) {
                    return FileType.of(source) == FileType.PDF
                            ? Faults.reading(FileType.PDF, () -> tracer.read(source))
                            : List.of();
                }
            });
        } catch (RefusedException stopped) {
            if (stopped.kind() == RefusedException.Kind.PAST_LIMIT && tracer.codes.isEmpty()) {
                throw stopped;
            }
            return List.copyOf(tracer.codes);
        }
    }

    private List<String> read(Source source) throws IOException {
        try (PdfFile file = PdfFile.salvage(source)) {
            readHidden(file);
        }
        if (codes.isEmpty()) {
            if (source.budget().decompressed() > MOST_BYTES_FOR_TEXT) {
                throw Budget.past("the file has no hidden code, and unpacks to more than the limit of "
                        + (MOST_BYTES_FOR_TEXT >> 20) + " MB for reading a printed one");
            }
            VisibleCodes.in(source).forEach(this::add);
        }
        return List.copyOf(codes);
    }

    /** Reads every stream but the pictures, since a page may have become a form or lost its place in the tree. */
    private void readHidden(PdfFile file) {
        List<COSObjectKey> stored = file.locations().entrySet().stream()
                .filter(location -> location.getValue() > 0)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        for (COSObjectKey key : stored) {
            if (file.reference(key).getObject() instanceof COSStream stream
                    && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
                PolygonReader polygons = new PolygonReader(this::add);
                file.decoder().decode(stream, new ContentLexer(polygons, polygons));
            }
        }
    }

    private void add(String code) {
        if (codes.size() < MOST_CODES) {
            codes.add(code);
        }
    }
}
