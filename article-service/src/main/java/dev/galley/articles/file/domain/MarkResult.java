package dev.galley.articles.file.domain;

import java.util.List;

/**
 * How a request for a mark ended.
 *
 * @param request the version of the file's event that asked for it
 */
public record MarkResult(long request, Marking marking, List<Finding> findings) {

    public MarkResult {
        findings = List.copyOf(findings);
    }
}
