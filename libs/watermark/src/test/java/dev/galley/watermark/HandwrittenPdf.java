package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes a file of objects that are given as text, for what PDFBox would never write. Object 1 is the catalog. */
final class HandwrittenPdf {

    private HandwrittenPdf() {}

    /** One page of 400 by 600 points. Object 4 is its content, and the catalog refers to object 5 as {@code /More}. */
    static List<String> onePage(String content, String... more) {
        List<String> objects = new ArrayList<>(List.of(
                "<</Type/Catalog/Pages 2 0 R/More 5 0 R>>",
                "<</Type/Pages/Kids[3 0 R]/Count 1>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 400 600]/Contents 4 0 R>>",
                content));
        objects.addAll(List.of(more));
        return objects;
    }

    static String stream(String entries, String data) {
        return "<<" + entries + "/Length " + data.length() + ">>stream\n" + data + "\nendstream";
    }

    static byte[] withTable(List<String> objects) {
        StringBuilder file = new StringBuilder("%PDF-1.7\n");
        StringBuilder table = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int i = 0; i < objects.size(); i++) {
            table.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
            file.append(indirect(i + 1, objects.get(i)));
        }
        return ended(file, table + "trailer\n<</Size " + (objects.size() + 1) + "/Root 1 0 R>>\n");
    }

    /** All objects but streams are in one object stream. Nothing is compressed, so a changed byte changes one thing. */
    static byte[] withObjectStream(List<String> objects) {
        int container = objects.size() + 1;
        StringBuilder file = new StringBuilder("%PDF-1.7\n");
        StringBuilder rows = new StringBuilder(row(0, 0, 255));
        StringBuilder index = new StringBuilder();
        StringBuilder members = new StringBuilder();
        int count = 0;
        for (int i = 0; i < objects.size(); i++) {
            if (objects.get(i).endsWith("endstream")) {
                rows.append(row(1, file.length(), 0));
                file.append(indirect(i + 1, objects.get(i)));
            } else {
                rows.append(row(2, container, count++));
                index.append(i + 1).append(' ').append(members.length()).append(' ');
                members.append(objects.get(i)).append('\n');
            }
        }
        rows.append(row(1, file.length(), 0));
        String entries = "/Type/ObjStm/N " + count + "/First " + index.length();
        file.append(indirect(container, stream(entries, index.toString() + members)));
        rows.append(row(1, file.length(), 0));
        String trailer = "/Type/XRef/W[1 3 1]/Size " + (container + 2) + "/Root 1 0 R";
        return ended(file, indirect(container + 1, stream(trailer, rows.toString())));
    }

    private static String row(int type, int location, int detail) {
        byte[] fields = {(byte) type, (byte) (location >> 16), (byte) (location >> 8), (byte) location, (byte) detail};
        return new String(fields, ISO_8859_1);
    }

    private static String indirect(int number, String object) {
        return number + " 0 obj\n" + object + "\nendobj\n";
    }

    private static byte[] ended(StringBuilder body, String crossReferences) {
        return (body + crossReferences + "startxref\n" + body.length() + "\n%%EOF\n").getBytes(ISO_8859_1);
    }
}
