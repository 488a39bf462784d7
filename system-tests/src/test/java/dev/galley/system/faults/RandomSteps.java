package dev.galley.system.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** Chooses an article's steps at random. They may end at any point, so the audit meets articles in every state. */
final class RandomSteps {

    private static final int MEAN_LENGTH = 16;

    private final ArticleDriver driver;
    private final RandomGenerator random;
    private final int maxFiles;
    private final List<Runnable> choices = new ArrayList<>();
    private boolean leftToScheduler;

    RandomSteps(ArticleDriver driver, RandomGenerator random) {
        this.driver = driver;
        this.random = random;
        this.maxFiles = Math.max(0, random.nextInt(-1, 3));
    }

    /** Makes one change, and tells whether another follows. */
    boolean takeNext() {
        choices.clear();
        offerSteps(driver.expected());
        choices.get(random.nextInt(choices.size())).run();
        return !leftToScheduler
                && !List.of("deleted", "retracted").contains(driver.expected().status)
                && random.nextInt(MEAN_LENGTH) > 0;
    }

    private void offerSteps(ExpectedArticle article) {
        switch (article.status) {
            case "draft" -> {
                offer(10, driver::edit);
                offer(article.files.size() < maxFiles ? 12 : 0, driver::upload);
                offer(article.files.size(), driver::removeFile);
                offer(2, driver::commentOnDraft);
                offer(1, driver::delete);
                offer(12, driver::submit);
            }
            case "review" -> {
                offer(6, driver::approve);
                offer(1, driver::requestChanges);
                offer(1, driver::withdraw);
            }
            case "reviewed", "scheduled" -> {
                offerRecipientSteps(article);
                offer(3, driver::embargoForADay);
                offer(1, () -> {
                    leftToScheduler = true;
                    driver.embargoBriefly();
                });
                offer(4, driver::publish);
                offer(1, driver::withdraw);
            }
            default -> {
                offerRecipientSteps(article);
                offer(3, driver::unpublish);
                offer(2, driver::retract);
            }
        }
    }

    private void offerRecipientSteps(ExpectedArticle article) {
        offer(article.recipients.isEmpty() ? 2 : 1, driver::addRecipients);
        offer(article.recipients.isEmpty() ? 0 : 1, driver::revokeRecipient);
    }

    private void offer(int weight, Runnable step) {
        choices.addAll(Collections.nCopies(weight, step));
    }
}
