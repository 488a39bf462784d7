package dev.galley.articles.file.application;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Marking;

/** A file together with its article, which decides who sees it and which mark it bears. */
public record FileWithArticle(ArticleFile file, Article article) {

    public Marking marking() {
        return file.markingFor(article);
    }
}
