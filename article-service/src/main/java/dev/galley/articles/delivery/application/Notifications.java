package dev.galley.articles.delivery.application;

import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;

/** notification-service's internal API. It trusts whoever calls it, so roles are checked first. Its refusals are passed on. */
public interface Notifications {

    <T> Uni<T> ask(Call call, Class<T> answer);

    <T> Uni<Page<T>> list(Call call, PageRequest page, Class<T> item);
}
