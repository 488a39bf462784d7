package dev.galley.watermark.internal.pdf.trace;

import dev.galley.watermark.internal.Budget;
import dev.galley.watermark.internal.Source;
import dev.galley.watermark.internal.TraceCode;
import dev.galley.watermark.internal.layout.RecipientLine;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Reads the codes printed on the first pages, for a copy that lost its hidden ones. */
final class VisibleCodes extends PDFTextStripper {

    private static final int PAGES = 10;
    private static final int MOST_CHARACTERS = 200_000;
    private static final Pattern LABELLED =
            Pattern.compile(RecipientLine.CODE_LABEL + "(" + TraceCode.PRINTED.pattern() + ")");

    private final Budget budget;
    private final StringBuilder text = new StringBuilder();

    private VisibleCodes(Budget budget) {
        this.budget = budget;
        setEndPage(PAGES);
    }

    static List<String> in(Source source) throws IOException {
        VisibleCodes reader = new VisibleCodes(source.budget());
        source.seek(0);
        try (PDDocument document = Loader.loadPDF(source)) {
            reader.writeText(document, Writer.nullWriter());
        }
        return LABELLED.matcher(reader.text)
                .results()
                .map(code -> code.group(1))
                .toList();
    }

    /** Characters are taken in the order they are drawn, which is all that a code needs. */
    @Override
    protected void processTextPosition(TextPosition character) {
        if (text.length() < MOST_CHARACTERS) {
            character
                    .getUnicode()
                    .chars()
                    .filter(unit -> !Character.isSpaceChar(unit))
                    .forEach(text::appendCodePoint);
        }
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        budget.checkTime();
        super.processOperator(operator, operands);
    }
}
