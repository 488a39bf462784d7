package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.paging.domain.Page;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** Finds the articles whose next step is a user's to take. */
@Singleton
public class ListTasks {

    /** A user who had a hand in most articles must not make their board read all of them. */
    private static final int MAX_PAGES = 10;

    private static final int PAGE = 50;

    /** An article, and the step that it waits for. */
    public record Task(VersionedArticle versioned, Action action) {}

    private final Articles articles;

    public ListTasks(Articles articles) {
        this.articles = articles;
    }

    /** Reviews first, since others wait for those; then releases; then one's own drafts. Of each, the newest. */
    public Uni<List<Task>> forCaller(Caller caller, int maxOfEach) {
        List<Multi<Task>> kinds = new ArrayList<>();
        ArticleFilter all = ArticleFilter.allSeenBy(caller);
        if (caller.actsAs(Role.REVIEWER)) {
            kinds.add(awaiting(Action.APPROVE, all.withStatus(Status.REVIEW), maxOfEach));
        }
        if (caller.actsAs(Role.EDITOR)) {
            kinds.add(awaiting(Action.PUBLISH, all.withStatus(Status.REVIEWED), maxOfEach));
        }
        kinds.add(awaiting(Action.SUBMIT, all.withStatus(Status.DRAFT).withAuthor(caller.username()), maxOfEach));
        return Multi.createBy().concatenating().streams(kinds).collect().asList();
    }

    private Multi<Task> awaiting(Action action, ArticleFilter filter, int max) {
        return Unis.pages(PAGE, request -> articles.list(filter, request))
                .select()
                .first(MAX_PAGES)
                .onItem()
                .transformToIterable(Page::items)
                .filter(versioned -> new ArticleRights(filter.viewer(), versioned.article())
                        .allowedActions()
                        .contains(action))
                .select()
                .first(max)
                .map(versioned -> new Task(versioned, action));
    }
}
