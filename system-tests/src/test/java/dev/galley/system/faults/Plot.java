package dev.galley.system.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** Chooses a story's steps by lot. Stories break off at any point, so the audit meets articles in every state. */
final class Plot {

    private static final int MEAN_LENGTH = 16;

    private final Story story;
    private final RandomGenerator random;
    private final int mostFiles;
    private final List<Runnable> lots = new ArrayList<>();
    private boolean leftToGalley;

    Plot(Story story, RandomGenerator random) {
        this.story = story;
        this.random = random;
        this.mostFiles = Math.max(0, random.nextInt(-1, 3));
    }

    /** Makes one change, and tells whether the story goes on. */
    boolean advance() {
        lots.clear();
        offerSteps(story.receipts());
        lots.get(random.nextInt(lots.size())).run();
        return !leftToGalley
                && !List.of("deleted", "retracted").contains(story.receipts().status)
                && random.nextInt(MEAN_LENGTH) > 0;
    }

    private void offerSteps(Receipts article) {
        switch (article.status) {
            case "draft" -> {
                offer(10, story::edit);
                offer(article.files.size() < mostFiles ? 12 : 0, story::upload);
                offer(article.files.size(), story::removeFile);
                offer(2, story::commentOnDraft);
                offer(1, story::delete);
                offer(12, story::submit);
            }
            case "review" -> {
                offer(6, story::approve);
                offer(1, story::requestChanges);
                offer(1, story::withdraw);
            }
            case "reviewed", "scheduled" -> {
                offerReaders(article);
                offer(3, story::embargoForADay);
                offer(1, () -> {
                    leftToGalley = true;
                    story.embargoBriefly();
                });
                offer(4, story::publish);
                offer(1, story::withdraw);
            }
            default -> {
                offerReaders(article);
                offer(3, story::unpublish);
                offer(2, story::retract);
            }
        }
    }

    private void offerReaders(Receipts article) {
        offer(article.readers.isEmpty() ? 2 : 1, story::addReaders);
        offer(article.readers.isEmpty() ? 0 : 1, story::revokeReader);
    }

    private void offer(int weight, Runnable step) {
        lots.addAll(Collections.nCopies(weight, step));
    }
}
