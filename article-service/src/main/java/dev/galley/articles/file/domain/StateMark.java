package dev.galley.articles.file.domain;

/**
 * A file's marked copy for one state of its article.
 *
 * @param request the version of the file's event that asked for it; only a result for that event counts
 */
public record StateMark(MarkContext context, long request, Marking marking) {

    public boolean awaits(long answeredRequest) {
        return request == answeredRequest && marking instanceof Marking.Pending;
    }
}
