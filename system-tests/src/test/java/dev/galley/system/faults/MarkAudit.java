package dev.galley.system.faults;

import dev.galley.system.faults.ExpectedArticle.ExpectedRecipient;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Downloads files, and reads the marks on their pages. */
record MarkAudit(RetryingClient client, Client editor, Client anonymous, AuditReport report) {

    /** Right after a change the new mark may not be there yet. Any refusal will do then, but no other copy. */
    void checkRightAfterChange(ExpectedArticle article) {
        if (article.files.isEmpty()) {
            return;
        }
        String path = "/files/" + article.files.get(0) + "/content";
        for (Client caller : List.of(anonymous, editor)) {
            client.tryGet(caller, path).ifPresent(answer -> {
                report.count("downloads tried right after a change", 1);
                boolean entitled = article.isPublic() || caller.equals(editor);
                if (answer.status() == 200 && !(entitled && shows(answer, article.mark()))) {
                    report.add(Violation.FILES_SHOWN_WRONGLY, describe(answer, article.mark()));
                }
            });
        }
    }

    /** Once the system is idle, every file and every recipient's copy must be there. */
    void check(ExpectedArticle article, Function<ExpectedRecipient, Optional<String>> links) {
        for (String file : article.files) {
            require("/files/" + file + "/content", editor, article.mark());
            for (ExpectedRecipient recipient : article.recipients) {
                links.apply(recipient)
                        .ifPresentOrElse(
                                link -> require(link + "/files/" + file, anonymous, recipient.mark(), recipient.name()),
                                () -> report.add(Violation.MARKS_MISSING_OR_STALE, recipient + " has no link"));
            }
            for (ExpectedRecipient recipient : article.formerRecipients) {
                links.apply(recipient)
                        .filter(link ->
                                client.get(anonymous, link + "/files/" + file).status() == 200)
                        .ifPresent(link -> report.add(Violation.FILES_SHOWN_WRONGLY, recipient + " still has a link"));
            }
        }
    }

    private void require(String path, Client caller, String... marks) {
        Response answer = client.get(caller, path);
        report.count("files and copies read at the end", 1);
        if (answer.status() != 200 || !shows(answer, marks)) {
            report.add(Violation.MARKS_MISSING_OR_STALE, describe(answer, marks));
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
        return "expected: " + List.of(marks) + ", found: "
                + (answer.status() == 200
                        ? answer.raw().uri() + " " + Pdfs.pageTexts(answer.bytes())
                        : answer.toString());
    }
}
