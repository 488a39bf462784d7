package dev.galley.articles.article.wiring;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Min;

/** The rules of a review. */
@ConfigMapping(prefix = "galley.review")
public interface ReviewSettings {
    @Min(1)
    @WithDefault("1")
    int approvals();
}
