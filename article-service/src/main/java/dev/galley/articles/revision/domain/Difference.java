package dev.galley.articles.revision.domain;

import java.util.List;

/** What changed from one revision to another. Revision 0 is the empty page before the first. */
public record Difference(
        int from, int to, List<DiffSegment> title, List<DiffSegment> content, List<FileChange> files) {}
