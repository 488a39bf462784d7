package dev.galley.articles.published.http;

import dev.galley.articles.api.domain.PublicUrl;
import dev.galley.articles.published.domain.Excerpt;
import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a feed as RFC 4287 has it. Titles and openings are plain text constructs. */
record AtomFeed(PublicUrl url) {

    private static final Pattern NOT_IN_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    String write(List<Excerpt> excerpts) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("feed");
            xml.writeDefaultNamespace("http://www.w3.org/2005/Atom");
            element(xml, "id", url.of("/feed.atom"));
            element(xml, "title", "Published articles");
            element(
                    xml,
                    "updated",
                    (excerpts.isEmpty() ? Instant.EPOCH : excerpts.get(0).publicationDate()).toString());
            link(xml, "self", "/feed.atom");
            link(xml, "alternate", "/published");
            for (Excerpt excerpt : excerpts) {
                entry(xml, excerpt);
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Writing to a string cannot fail", e);
        }
        return text.toString();
    }

    private void entry(XMLStreamWriter xml, Excerpt excerpt) throws XMLStreamException {
        xml.writeStartElement("entry");
        element(xml, "id", "urn:uuid:" + excerpt.id().value());
        element(xml, "title", excerpt.title().value());
        element(xml, "published", excerpt.publicationDate().toString());
        element(xml, "updated", excerpt.publicationDate().toString());
        xml.writeStartElement("author");
        element(xml, "name", excerpt.author().value());
        xml.writeEndElement();
        link(xml, "alternate", "/published/" + excerpt.id().value());
        element(xml, "summary", excerpt.opening());
        xml.writeEndElement();
    }

    private void link(XMLStreamWriter xml, String relation, String path) throws XMLStreamException {
        xml.writeEmptyElement("link");
        xml.writeAttribute("rel", relation);
        xml.writeAttribute("href", url.of(path));
    }

    private static void element(XMLStreamWriter xml, String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(NOT_IN_XML.matcher(text).replaceAll(" "));
        xml.writeEndElement();
    }
}
