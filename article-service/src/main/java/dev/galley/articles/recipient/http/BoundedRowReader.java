package dev.galley.articles.recipient.http;

import java.io.IOException;
import java.io.StringReader;

/** Feeds a CSV parser, and stops it in a row that has no end: millions of cells would fill the heap. */
final class BoundedRowReader extends StringReader {

    static final int MAX_ROW_LENGTH = 100_000;

    private int sinceLastRow;

    BoundedRowReader(String text) {
        super(text);
    }

    void rowEnded() {
        sinceLastRow = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (sinceLastRow > MAX_ROW_LENGTH) {
            throw new IOException("The row is too long");
        }
        int read = super.read(buffer, offset, length);
        sinceLastRow += Math.max(read, 0);
        return read;
    }
}
