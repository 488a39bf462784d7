package dev.galley.watermark.internal.pdf.trace;

import dev.galley.watermark.internal.input.TraceCode;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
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
final class PrintedCodeReader extends PDFTextStripper {

    private static final int MAX_PAGES = 10;
    private static final int MAX_CHARACTERS = 200_000;
    private static final Pattern LABELLED_CODE =
            Pattern.compile(RecipientLine.CODE_LABEL + "(" + TraceCode.PRINTED.pattern() + ")");

    private final ResourceBudget budget;
    private final StringBuilder text = new StringBuilder();

    private PrintedCodeReader(ResourceBudget budget) {
        this.budget = budget;
        setEndPage(MAX_PAGES);
    }

    static List<String> read(SourceFile source) throws IOException {
        PrintedCodeReader reader = new PrintedCodeReader(source.budget());
        source.seek(0);
        try (PDDocument document = Loader.loadPDF(source)) {
            reader.writeText(document, Writer.nullWriter());
        }
        return LABELLED_CODE
                .matcher(reader.text)
                .results()
                .map(code -> code.group(1))
                .toList();
    }

    /** Characters are taken in the order they are drawn, which is all that a code needs. */
    @Override
    protected void processTextPosition(TextPosition character) {
        if (text.length() < MAX_CHARACTERS) {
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
