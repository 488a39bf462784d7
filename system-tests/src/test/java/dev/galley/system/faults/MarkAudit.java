package dev.galley.system.faults;

import dev.galley.system.faults.Receipts.Reader;
import dev.galley.system.harness.Client;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Downloads files, and reads the marks on their pages. */
record MarkAudit(Doors doors, Client editor, Client stranger, Findings findings) {

    /** Right after a change the new mark may not be there yet. Any refusal will do then, but no other copy. */
    void peekAt(Receipts article) {
        if (article.files.isEmpty()) {
            return;
        }
        String path = "/files/" + article.files.get(0) + "/content";
        for (Client caller : List.of(stranger, editor)) {
            doors.glance(caller, path).ifPresent(answer -> {
                findings.tally("downloads tried right after a change", 1);
                boolean entitled = article.isPublic() || caller.equals(editor);
                if (answer.status() == 200 && !(entitled && shows(answer, article.mark()))) {
                    findings.add(Breach.FILES_SHOWN_WRONGLY, describe(answer, article.mark()));
                }
            });
        }
    }

    /** Once the system has drained, every file and every recipient's copy must be there. */
    void check(Receipts article, Function<Reader, Optional<String>> links) {
        for (String file : article.files) {
            require("/files/" + file + "/content", editor, article.mark());
            for (Reader reader : article.readers) {
                links.apply(reader)
                        .ifPresentOrElse(
                                link -> require(link + "/files/" + file, stranger, reader.mark(), reader.name()),
                                () -> findings.add(Breach.MARKS_MISSING_OR_STALE, reader + " has no link"));
            }
            for (Reader reader : article.formerReaders) {
                links.apply(reader)
                        .filter(link ->
                                doors.get(stranger, link + "/files/" + file).status() == 200)
                        .ifPresent(link -> findings.add(Breach.FILES_SHOWN_WRONGLY, reader + " still has a link"));
            }
        }
    }

    private void require(String path, Client caller, String... marks) {
        Response answer = doors.get(caller, path);
        findings.tally("files and copies read at the end", 1);
        if (answer.status() != 200 || !shows(answer, marks)) {
            findings.add(Breach.MARKS_MISSING_OR_STALE, describe(answer, marks));
        }
    }

    /** A long mark is broken into lines, so spaces do not count. */
    private static boolean shows(Response pdf, String... marks) {
        List<String> pages = Pdfs.pageTexts(pdf.bytes());
        return !pages.isEmpty()
                && pages.stream()
                        .map(page -> page.replace(" ", ""))
                        .allMatch(page -> Stream.of(marks).allMatch(mark -> page.contains(mark.replace(" ", ""))));
    }

    private static String describe(Response answer, String... marks) {
        return "due: " + List.of(marks) + ", found: "
                + (answer.status() == 200
                        ? answer.raw().uri() + " " + Pdfs.pageTexts(answer.bytes())
                        : answer.toString());
    }
}
