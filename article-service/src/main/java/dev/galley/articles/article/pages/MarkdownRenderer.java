package dev.galley.articles.article.pages;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Turns Markdown into HTML that is safe on a page: HTML in it stays text, and links lead only to the web or to mail.
 */
final class MarkdownRenderer {

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), StrikethroughExtension.create(), AutolinkExtension.create());

    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();

    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                // A wide table scrolls, and the keyboard must be able to scroll it.
                if (tag.equals("table")) {
                    attributes.put("tabindex", "0");
                }
            })
            .build();

    /** A link that is defined once and used often is written out each time, so a small text could fill the heap. */
    private static final int MAX_HTML_LENGTH = 8 << 20;

    private static final int MAX_CELLS = 200_000;
    private static final Pattern BLANK = Pattern.compile("[ \\t]*+");
    private static final Pattern TABLE_DELIMITER_ROW = Pattern.compile("[-|:>\\s]++");

    private MarkdownRenderer() {}

    /** Text that nests or grows past all reason is shown as it was typed. */
    static String html(String markdown) {
        if (cellsIn(markdown) > MAX_CELLS) {
            return asPlainText(markdown);
        }
        try {
            Node document = PARSER.parse(markdown);
            document.accept(new HeadingAndImageRewriter());
            BoundedText html = new BoundedText(new StringBuilder());
            RENDERER.render(document, html);
            return html.text().toString();
        } catch (StackOverflowError | TooLong unreasonable) {
            return asPlainText(markdown);
        }
    }

    private static String asPlainText(String markdown) {
        return "<p class=\"typed\">" + RENDERER.render(new Text(markdown)) + "</p>";
    }

    /**
     * At least as many as its tables have. A short row is filled up to its table's width, so a little text can make
     * millions.
     */
    private static long cellsIn(String markdown) {
        long cells = 0;
        long width = 0;
        for (Iterator<String> lines = markdown.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            if (BLANK.matcher(line).matches()) {
                width = 0;
            } else if (TABLE_DELIMITER_ROW.matcher(line).matches()) {
                width = Math.max(width, line.chars().filter(c -> c == '|').count() + 1);
            }
            cells += width;
        }
        return cells;
    }

    private static final class HeadingAndImageRewriter extends AbstractVisitor {

        /** The title is the page's one first-level heading. */
        @Override
        public void visit(Heading heading) {
            heading.setLevel(Math.max(2, heading.getLevel()));
            visitChildren(heading);
        }

        /** An image fetched from elsewhere would tell that host who is reading what, so it becomes a link. */
        @Override
        public void visit(Image image) {
            visitChildren(image);
            Link link = new Link(image.getDestination(), image.getTitle());
            if (image.getFirstChild() == null) {
                link.appendChild(new Text(image.getDestination()));
            }
            while (image.getFirstChild() != null) {
                link.appendChild(image.getFirstChild());
            }
            image.insertBefore(link);
            image.unlink();
        }
    }

    private record BoundedText(StringBuilder text) implements Appendable {

        @Override
        public Appendable append(CharSequence more) {
            if (text.length() + more.length() > MAX_HTML_LENGTH) {
                throw new TooLong();
            }
            text.append(more);
            return this;
        }

        @Override
        public Appendable append(CharSequence more, int start, int end) {
            return append(more.subSequence(start, end));
        }

        @Override
        public Appendable append(char more) {
            return append(String.valueOf(more));
        }
    }

    private static final class TooLong extends RuntimeException {}
}
