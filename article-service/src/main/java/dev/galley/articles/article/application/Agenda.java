package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Page;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** Finds the articles whose next step is a user's to take. */
@Singleton
public class Agenda {

    /** A user who had a hand in most articles must not make their board read all of them. */
    private static final int MOST_PAGES = 10;

    private static final int PAGE = 50;

    /** An article, and the step that it waits for. */
    public record Task(FiledArticle filed, Action step) {}

    private final Articles articles;

    public Agenda(Articles articles) {
        this.articles = articles;
    }

    /** Reviews first, since others wait for those; then releases; then one's own drafts. Of each, the newest. */
    public Uni<List<Task>> of(Caller caller, int mostOfEach) {
        List<Multi<Task>> kinds = new ArrayList<>();
        ArticleFilter all = ArticleFilter.allSeenBy(caller);
        if (caller.actsAs(Role.REVIEWER)) {
            kinds.add(awaiting(Action.APPROVE, all.in(Status.REVIEW), mostOfEach));
        }
        if (caller.actsAs(Role.EDITOR)) {
            kinds.add(awaiting(Action.PUBLISH, all.in(Status.REVIEWED), mostOfEach));
        }
        kinds.add(awaiting(Action.SUBMIT, all.in(Status.DRAFT).by(caller.username()), mostOfEach));
        return Multi.createBy().concatenating().streams(kinds).collect().asList();
    }

    private Multi<Task> awaiting(Action step, ArticleFilter filter, int most) {
        return Chains.pages(PAGE, request -> articles.list(filter, request))
                .select()
                .first(MOST_PAGES)
                .onItem()
                .transformToIterable(Page::items)
                .filter(filed -> new Rights(filter.viewer(), filed.article())
                        .openActions()
                        .contains(step))
                .select()
                .first(most)
                .map(filed -> new Task(filed, step));
    }
}
