package dev.galley.watermark.internal.pdf;

import static java.util.Objects.requireNonNull;

import dev.galley.watermark.internal.pdf.draw.ColorMode;
import dev.galley.watermark.internal.pdf.read.DictionaryEntries;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/**
 * The standards that a document claims in its XMP metadata.
 *
 * @param pdfA the PDF/A identification properties, such as part and conformance
 * @param pdfUa the PDF/UA identification properties
 */
record ClaimedStandards(Map<String, String> pdfA, Map<String, String> pdfUa, String title, boolean hasOutputIntent) {

    static final String PDF_A = "http://www.aiim.org/pdfa/ns/id/";
    static final String PDF_UA = "http://www.aiim.org/pdfua/ns/id/";
    static final String DUBLIN_CORE = "http://purl.org/dc/elements/1.1/";

    private static final Set<String> IDENTIFYING = Set.of("part", "conformance", "amd", "corr", "rev");

    static ClaimedStandards of(PdfFile file, Xmp xmp) {
        Map<String, Map<String, String>> found = Map.of(PDF_A, new TreeMap<>(), PDF_UA, new TreeMap<>());
        // Most files claim nothing and need no XML parser.
        boolean claims = xmp.ascii().contains("www.aiim.org/pdf");
        String title = claims ? parse(xmp, found) : "";
        boolean intent = DictionaryEntries.of(file.catalog(), COSName.OUTPUT_INTENTS, COSDictionary.class).stream()
                .anyMatch(one -> COSName.GTS_PDFA1.equals(one.getCOSName(COSName.S))
                        && one.containsKey(COSName.DEST_OUTPUT_PROFILE));
        return new ClaimedStandards(requireNonNull(found.get(PDF_A)), requireNonNull(found.get(PDF_UA)), title, intent);
    }

    ColorMode colorMode() {
        if (pdfA.isEmpty()) {
            return ColorMode.DEVICE;
        }
        return hasOutputIntent && !"1".equals(pdfA.get("part")) ? ColorMode.CALIBRATED : ColorMode.OPAQUE;
    }

    /** Fills in the properties, which XMP allows as attributes or as elements, and returns the title. */
    private static String parse(Xmp xmp, Map<String, Map<String, String>> found) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        String title = "";
        boolean inTitle = false;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(xmp.open());
            while (xml.hasNext()) {
                xml.next();
                if (xml.hasName() && DUBLIN_CORE.equals(xml.getNamespaceURI())) {
                    inTitle = xml.isStartElement() && xml.getLocalName().equals("title");
                } else if (xml.isCharacters() && inTitle && title.isEmpty()) {
                    title = xml.getText().strip();
                } else if (xml.isStartElement()) {
                    for (int i = 0; i < xml.getAttributeCount(); i++) {
                        if (identifies(xml.getAttributeName(i), found)) {
                            put(xml.getAttributeName(i), xml.getAttributeValue(i), found);
                        }
                    }
                    if (identifies(xml.getName(), found)) {
                        put(xml.getName(), xml.getElementText(), found);
                    }
                }
            }
        } catch (XMLStreamException malformed) {
            // What came before the fault still counts.
        }
        return title;
    }

    private static boolean identifies(QName name, Map<String, Map<String, String>> found) {
        return found.containsKey(name.getNamespaceURI()) && IDENTIFYING.contains(name.getLocalPart());
    }

    private static void put(QName name, String value, Map<String, Map<String, String>> found) {
        requireNonNull(found.get(name.getNamespaceURI())).put(name.getLocalPart(), value.strip());
    }
}
