package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Removes a file's claim to be PDF/X, the standard for print shops. A mark brings RGB and transparency, which most of
 * its parts forbid, and a copy lacks metadata that all of them require.
 */
final class PdfXClaim {

    /** The Info dictionary and the XMP metadata use the same names. PDF/VT is a kind of PDF/X. */
    private static final List<String> PROPERTIES =
            List.of("GTS_PDFXVersion", "GTS_PDFXConformance", "GTS_PDFVTVersion");

    private PdfXClaim() {}

    static boolean isIn(PdfFile file, Xmp xmp) {
        COSDictionary info = file.trailer().getCOSDictionary(COSName.INFO);
        return (info != null && PROPERTIES.stream().anyMatch(info::containsKey)) || isIn(xmp);
    }

    /** For a file that keeps its other metadata: the rest of the XMP becomes a new object, which is always written. */
    static void removeFrom(PdfFile file, Xmp xmp, NewObjects newObjects) {
        COSDictionary info = file.trailer().getCOSDictionary(COSName.INFO);
        if (info != null) {
            PROPERTIES.forEach(name -> info.removeItem(COSName.getPDFName(name)));
        }
        if (isIn(xmp)) {
            file.catalog()
                    .setItem(
                            COSName.METADATA,
                            withoutClaim(xmp)
                                    .map(rest -> newObjects.add(NewStream.metadata(rest)))
                                    .orElse(null));
        }
    }

    private static boolean isIn(Xmp xmp) {
        return xmp.ascii().contains(":GTS_")
                && PROPERTIES.stream().anyMatch(name -> xmp.ascii().contains(":" + name));
    }

    /** Empty if the metadata is no well-formed XML. */
    private static Optional<String> withoutClaim(Xmp xmp) {
        try {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parsers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder parser = parsers.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            Document packet = parser.parse(xmp.open());
            removeProperties(packet.getDocumentElement());

            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter text = new StringWriter();
            writer.transform(new DOMSource(packet), new StreamResult(text));
            return Optional.of(text.toString());
        } catch (IOException | SAXException | ParserConfigurationException | TransformerException malformed) {
            return Optional.empty();
        }
    }

    /** XMP allows a property as an attribute or as an element. */
    private static void removeProperties(Element element) {
        NamedNodeMap attributes = element.getAttributes();
        for (int i = attributes.getLength() - 1; i >= 0; i--) {
            if (PROPERTIES.contains(attributes.item(i).getLocalName())) {
                attributes.removeNamedItem(attributes.item(i).getNodeName());
            }
        }
        for (Node child = element.getLastChild(); child != null; ) {
            Node previous = child.getPreviousSibling();
            if (child instanceof Element inner && PROPERTIES.contains(inner.getLocalName())) {
                element.removeChild(inner);
            } else if (child instanceof Element inner) {
                removeProperties(inner);
            }
            child = previous;
        }
    }
}
