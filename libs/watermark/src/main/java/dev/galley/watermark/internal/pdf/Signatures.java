package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import dev.galley.watermark.SignaturePolicy;
import dev.galley.watermark.internal.pdf.read.Entries;
import dev.galley.watermark.internal.pdf.read.Page;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** Takes digital signatures out of a document. Their fields stay, unsigned, with the appearance they had. */
final class Signatures {

    private static final COSName SECURITY_STORE = COSName.getPDFName("DSS");

    private Signatures() {}

    /** Answers whether there was one. */
    static boolean remove(COSDictionary catalog, List<Page> pages, SignaturePolicy policy) {
        COSDictionary form = catalog.getCOSDictionary(COSName.ACRO_FORM);
        List<COSDictionary> signed = signedFields(form, pages);
        COSDictionary permissions = catalog.getCOSDictionary(COSName.PERMS);
        if (signed.isEmpty() && (permissions == null || permissions.size() == 0)) {
            return false;
        }
        if (policy == SignaturePolicy.REFUSE) {
            throw new RefusedException(
                    Kind.SIGNED, "the PDF is digitally signed, and marking would break the signature");
        }
        signed.forEach(field -> field.removeItem(COSName.V));
        // Certification and usage rights are signatures too, and the store holds only what validates them.
        catalog.removeItem(COSName.PERMS);
        catalog.removeItem(SECURITY_STORE);
        if (form != null) {
            form.removeItem(COSName.SIG_FLAGS);
        }
        return true;
    }

    /** A field may be listed only by its page, or only by the form. */
    private static List<COSDictionary> signedFields(@Nullable COSDictionary form, List<Page> pages) {
        Deque<COSDictionary> pending = new ArrayDeque<>();
        if (form != null) {
            pending.addAll(Entries.of(form, COSName.FIELDS, COSDictionary.class));
        }
        for (Page page : pages) {
            for (COSDictionary annotation : Entries.of(page.dictionary(), COSName.ANNOTS, COSDictionary.class)) {
                if (COSName.WIDGET.equals(annotation.getCOSName(COSName.SUBTYPE))) {
                    pending.add(annotation);
                }
            }
        }
        Set<COSDictionary> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<COSDictionary> signed = new ArrayList<>();
        while (!pending.isEmpty()) {
            COSDictionary field = pending.pop();
            if (seen.add(field)) {
                COSDictionary value = field.getCOSDictionary(COSName.V);
                if (value != null && value.containsKey(COSName.BYTERANGE)) {
                    signed.add(field);
                }
                pending.addAll(Entries.of(field, COSName.KIDS, COSDictionary.class));
                pending.addAll(Entries.of(field, COSName.PARENT, COSDictionary.class));
            }
        }
        return signed;
    }
}
