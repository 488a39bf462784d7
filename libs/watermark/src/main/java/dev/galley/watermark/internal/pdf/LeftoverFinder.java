package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.Finding.Kind;
import dev.galley.watermark.internal.marker.MarkResultBuilder;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.write.DictionaryEdit;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/**
 * Finds the comments, attachments and authors' names in a document. It sees each object as that is written, so it counts
 * exactly what goes out.
 */
final class LeftoverFinder {

    /** The markup annotations of ISO 32000-2, table 171. A file attachment counts as an attachment instead. */
    private static final Set<String> COMMENT_TYPES = Set.of(
            "Text",
            "FreeText",
            "Line",
            "Square",
            "Circle",
            "Polygon",
            "PolyLine",
            "Highlight",
            "Underline",
            "Squiggly",
            "StrikeOut",
            "Caret",
            "Stamp",
            "Ink",
            "Sound",
            "Redact");

    private static final Pattern XMP_AUTHOR =
            Pattern.compile("<dc:creator[^<>]*+>\\s*+(<rdf:\\w++>\\s*+<rdf:li[^<>]*+>\\s*+)?[^<\\s]");

    private final boolean propertiesNameAuthor;
    private boolean commentsNameAuthor;
    private int comments;
    private int attachments;

    LeftoverFinder(PdfFile file, Xmp xmp) {
        this.propertiesNameAuthor = !file.info(COSName.AUTHOR).isBlank() || namesAuthor(xmp.ascii());
    }

    DictionaryEdit inspection() {
        return new DictionaryEdit(Set.of(COSName.EF, COSName.RECT), this::inspect);
    }

    private void inspect(COSDictionary object) {
        if (object.containsKey(COSName.EF)) {
            attachments++;
        } else if (object.containsKey(COSName.RECT)
                && COMMENT_TYPES.contains(object.getNameAsString(COSName.SUBTYPE, ""))) {
            comments++;
            commentsNameAuthor |= !object.getString(COSName.T, "").isBlank();
        }
    }

    void addFindingsTo(MarkResultBuilder result) {
        if (comments > 0) {
            result.addFinding(
                    Kind.COMMENTS, "the PDF holds " + count(comments, "comment") + ", which every reader can open");
        }
        if (attachments > 0) {
            result.addFinding(
                    Kind.ATTACHMENTS,
                    "the PDF holds " + count(attachments, "attached file")
                            + ", which every reader can save without a mark");
        }
        if (commentsNameAuthor) {
            result.addFinding(Kind.AUTHOR_NAMES, "the PDF's comments name their authors, in every copy");
        } else if (propertiesNameAuthor) {
            result.addFinding(
                    Kind.AUTHOR_NAMES, "the PDF's properties name its author; personal copies leave that out");
        }
    }

    private static boolean namesAuthor(String xmp) {
        int creator = xmp.indexOf("<dc:creator");
        return creator >= 0 && XMP_AUTHOR.matcher(xmp).find(creator);
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
