package dev.galley.articles.feed.http;

import dev.galley.articles.common.domain.PublicUrl;
import dev.galley.articles.feed.domain.Teaser;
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

    String write(List<Teaser> teasers) {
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
                    (teasers.isEmpty() ? Instant.EPOCH : teasers.get(0).publicationDate()).toString());
            link(xml, "self", "/feed.atom");
            link(xml, "alternate", "/published");
            for (Teaser teaser : teasers) {
                entry(xml, teaser);
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Writing to a string cannot fail", e);
        }
        return text.toString();
    }

    private void entry(XMLStreamWriter xml, Teaser teaser) throws XMLStreamException {
        xml.writeStartElement("entry");
        element(xml, "id", "urn:uuid:" + teaser.id().value());
        element(xml, "title", teaser.title().value());
        element(xml, "published", teaser.publicationDate().toString());
        element(xml, "updated", teaser.publicationDate().toString());
        xml.writeStartElement("author");
        element(xml, "name", teaser.author().value());
        xml.writeEndElement();
        link(xml, "alternate", "/published/" + teaser.id().value());
        element(xml, "summary", teaser.opening());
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
