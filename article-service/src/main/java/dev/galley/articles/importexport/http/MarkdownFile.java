package dev.galley.articles.importexport.http;

import dev.galley.articles.article.domain.Title;
import dev.galley.articles.async.vertx.WorkerPool;
import dev.galley.articles.file.domain.FileName;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.TextFileDecoder;
import dev.galley.articles.upload.http.Upload;
import io.smallrye.mutiny.Uni;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.front.matter.YamlFrontMatterVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A Markdown or text file as a draft: the title from its front matter, first heading or name; the rest as content. */
public record MarkdownFile(Title title, String content) {

    private static final Pattern FRONT_MATTER = Pattern.compile(
            "\\A\\n*+(---[ \\t]*\\n(?:#.*\\n|\\n){0,50}[\\w-]+:(?s:.*?)\\n(?:---|\\.\\.\\.))[ \\t]*(?:\\n++|\\z)");
    private static final Parser MARKDOWN = Parser.builder().build();
    private static final Parser YAML = Parser.builder()
            .extensions(List.of(YamlFrontMatterExtension.create()))
            .build();

    /** A title is looked for this far into the file. That keeps parsing quick, whatever follows. */
    private static final int MAX_SEARCHED_LENGTH = 32_000;

    public static Uni<MarkdownFile> from(Upload upload) {
        return WorkerPool.run(() -> read(FileName.parse(upload.filename()), Files.readAllBytes(upload.path())));
    }

    static MarkdownFile read(FileName name, byte[] bytes) {
        String text = TextFileDecoder.decode("file", bytes);
        Matcher frontMatter = FRONT_MATTER.matcher(text).region(0, Math.min(text.length(), MAX_SEARCHED_LENGTH));
        boolean hasFrontMatter = frontMatter.lookingAt();
        String content = hasFrontMatter ? text.substring(frontMatter.end()) : text;
        String title = (hasFrontMatter ? declaredIn(frontMatter.group(1)) : Optional.<String>empty())
                .or(() -> firstHeading(content))
                .orElseGet(() -> name.value().replaceFirst("(?<=.)\\.\\p{Alpha}+$", ""));
        return new MarkdownFile(new Title(shortened(title.strip())), content.stripTrailing() + "\n");
    }

    private static Optional<String> declaredIn(String frontMatter) {
        YamlFrontMatterVisitor fields = new YamlFrontMatterVisitor();
        YAML.parse(frontMatter).accept(fields);
        return fields.getData().entrySet().stream()
                .filter(field -> field.getKey().equalsIgnoreCase("title"))
                .flatMap(field -> Fields.optional(String.join(" ", field.getValue())).stream())
                .findFirst();
    }

    private static Optional<String> firstHeading(String content) {
        Node document = MARKDOWN.parse(content.substring(0, Math.min(content.length(), MAX_SEARCHED_LENGTH)));
        return Stream.iterate(document.getFirstChild(), Objects::nonNull, Node::getNext)
                .filter(Heading.class::isInstance)
                .flatMap(heading -> Fields.optional(wordsOf(heading)).stream())
                .findFirst();
    }

    /** Walks without recursion, because emphasis can nest as deep as a line is long. */
    private static String wordsOf(Node heading) {
        StringBuilder words = new StringBuilder();
        Deque<Node> ahead = new ArrayDeque<>(List.of(heading));
        while (!ahead.isEmpty()) {
            Node node = ahead.pop();
            if (node instanceof Text text) {
                words.append(text.getLiteral());
            } else if (node instanceof Code code) {
                words.append(code.getLiteral());
            } else if (node instanceof SoftLineBreak) {
                words.append(' ');
            }
            Stream.iterate(node.getLastChild(), Objects::nonNull, Node::getPrevious)
                    .forEach(ahead::push);
        }
        return words.toString();
    }

    private static String shortened(String title) {
        return title.codePointCount(0, title.length()) <= Title.MAX_LENGTH
                ? title
                : title.substring(0, title.offsetByCodePoints(0, Title.MAX_LENGTH - 1)) + "…";
    }
}
