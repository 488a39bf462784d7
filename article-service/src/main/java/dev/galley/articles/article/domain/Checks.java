package dev.galley.articles.article.domain;

import dev.galley.articles.input.domain.Keywords;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** All that stands in an article's way, errors first. */
public record Checks(List<Check> items) {

    public Checks {
        items = items.stream().sorted(Comparator.comparing(Check::severity)).toList();
    }

    /** An approver must be able to open all that they approve. */
    public void requireEveryFileToOpen(Action action) {
        refuseIf(check -> check.kind().equals(Check.MARK_FAILED), Keywords.of(action) + " the article");
    }

    /** A recipient is sent all of their copies or none, so one file would fail them all. */
    public void requireCopiesToBePossible() {
        refuseIf(Checks::preventsCopies, "send copies");
    }

    public boolean preventCopies() {
        return items.stream().anyMatch(Checks::preventsCopies);
    }

    private static boolean preventsCopies(Check check) {
        return check.isError() && check.fileId().isPresent();
    }

    private void refuseIf(Predicate<Check> condition, String attempt) {
        items.stream().filter(condition).findFirst().ifPresent(check -> {
            throw check.refusalOf(attempt);
        });
    }
}
