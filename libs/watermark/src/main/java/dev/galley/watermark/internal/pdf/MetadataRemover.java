package dev.galley.watermark.internal.pdf;

import static java.nio.charset.StandardCharsets.UTF_16;

import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.StreamCipher;
import dev.galley.watermark.internal.pdf.write.DictionaryEdit;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.Reference;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/** Removes the metadata that says who wrote the document, with what, and when. */
final class MetadataRemover {

    private static final String PACKET = """
            <?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            %s</rdf:RDF></x:xmpmeta>
            <?xpacket end="w"?>""";

    /** PDF/A-1 to -3 know nothing of PDF/UA, and allow only properties that the file itself declares. */
    private static final String UA_SCHEMA = """
            <rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
             xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
            <pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
            <pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
            <pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
            <pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
            <pdfaSchema:property><rdf:Seq>%s</rdf:Seq></pdfaSchema:property>
            </rdf:li></rdf:Bag></pdfaExtension:schemas></rdf:Description>
            """;

    private static final String UA_PROPERTY = """
            <rdf:li rdf:parseType="Resource"><pdfaProperty:name>%s</pdfaProperty:name>
            <pdfaProperty:valueType>%s</pdfaProperty:valueType><pdfaProperty:category>internal</pdfaProperty:category>
            <pdfaProperty:description>Identifies the PDF/UA edition</pdfaProperty:description></rdf:li>""";

    /** Editors' private data, and what pdfTeX notes of each PDF that it includes: its Info dictionary and its path. */
    private static final List<COSName> REVEALING_KEYS = List.of(
            COSName.PIECE_INFO,
            COSName.LAST_MODIFIED,
            COSName.getPDFName("PTEX.InfoDict"),
            COSName.getPDFName("PTEX.FileName"));

    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    static final DictionaryEdit FROM_OBJECTS = new DictionaryEdit(
            Stream.concat(REVEALING_KEYS.stream(), Stream.of(COSName.METADATA)).collect(Collectors.toSet()),
            MetadataRemover::removeFromObject);

    private MetadataRemover() {}

    /** Leaves only what PDF/A and PDF/UA require: the claim itself and, for PDF/UA, the old title or the new. */
    static void removeFromDocument(
            PdfFile file, ClaimedStandards standards, Optional<String> newTitle, NewObjects newObjects) {
        file.trailer().removeItem(COSName.INFO);
        file.catalog().removeItem(COSName.METADATA);
        Optional<String> title = newTitle.map(text -> NOT_IN_XML.matcher(text).replaceAll(" "));
        // PDF/A-4 allows no title in the Info dictionary (ISO 19005-4, 6.1.3).
        if (title.isPresent() && !"4".equals(standards.pdfA().get("part"))) {
            addInfo(file, title.get(), newObjects);
        }
        String descriptions = pdfA(standards) + pdfUa(standards);
        if (title.isPresent() || !standards.pdfUa().isEmpty()) {
            descriptions += dublinCore(title.orElse(standards.title()));
        }
        if (!descriptions.isEmpty()) {
            file.catalog()
                    .setItem(COSName.METADATA, newObjects.add(NewStream.metadata(PACKET.formatted(descriptions))));
        }
    }

    /** Pages, pictures and fonts can carry XMP of their own, and editors leave their private data on pages and forms. */
    private static void removeFromObject(COSDictionary object) {
        if (object.getDictionaryObject(COSName.METADATA) instanceof COSStream stream
                && !stream.containsKey(COSName.BBOX)
                && !stream.containsKey(COSName.WIDTH)) {
            object.removeItem(COSName.METADATA);
        }
        REVEALING_KEYS.forEach(object::removeItem);
    }

    /** A file that encrypts its strings and its streams in different ways has its title in the XMP alone. */
    private static void addInfo(PdfFile file, String title, NewObjects newObjects) {
        StreamCipher cipher = file.cipher();
        if (file.trailer().containsKey(COSName.ENCRYPT) && (cipher == null || !cipher.coversStrings())) {
            return;
        }
        Reference info = newObjects.reserve();
        byte[] text = title.getBytes(UTF_16);
        byte[] stored = cipher == null ? text : cipher.encrypt(info.number(), text);
        newObjects.define(info, "<</Title<" + HexFormat.of().formatHex(stored) + ">>>");
        file.trailer().setItem(COSName.INFO, info);
    }

    private static String dublinCore(String title) {
        return "<rdf:Description rdf:about=\"\" xmlns:dc=\"" + ClaimedStandards.DUBLIN_CORE + "\"><dc:title><rdf:Alt>"
                + "<rdf:li xml:lang=\"x-default\">" + escaped(title)
                + "</rdf:li></rdf:Alt></dc:title></rdf:Description>\n";
    }

    private static String pdfA(ClaimedStandards standards) {
        return standards.pdfA().isEmpty() ? "" : description("pdfaid", ClaimedStandards.PDF_A, standards.pdfA());
    }

    private static String pdfUa(ClaimedStandards standards) {
        if (standards.pdfUa().isEmpty()) {
            return "";
        }
        String properties = standards.pdfUa().keySet().stream()
                .map(name ->
                        UA_PROPERTY.formatted(name, name.equals("part") || name.equals("rev") ? "Integer" : "Text"))
                .collect(Collectors.joining());
        return description("pdfuaid", ClaimedStandards.PDF_UA, standards.pdfUa())
                + (standards.pdfA().isEmpty() ? "" : UA_SCHEMA.formatted(properties));
    }

    private static String description(String prefix, String namespace, Map<String, String> properties) {
        return properties.entrySet().stream()
                .map(property -> " " + prefix + ":" + property.getKey() + "=\"" + escaped(property.getValue()) + "\"")
                .collect(Collectors.joining(
                        "", "<rdf:Description rdf:about=\"\" xmlns:" + prefix + "=\"" + namespace + "\"", "/>\n"));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
