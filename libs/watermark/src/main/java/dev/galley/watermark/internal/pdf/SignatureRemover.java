package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import dev.galley.watermark.SignaturePolicy;
import dev.galley.watermark.internal.pdf.write.DictionaryEdit;
import java.util.Set;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/**
 * Removes digital signatures from a document as it is written, so that a field is found wherever it is listed. The
 * fields stay, unsigned, with the appearance they had.
 */
final class SignatureRemover {

    private static final COSName SECURITY_STORE = COSName.getPDFName("DSS");
    private static final int APPEND_ONLY = 2;

    private final SignaturePolicy policy;
    private boolean found;

    /** Certification and usage rights are signatures too, and the security store holds only what validates them. */
    SignatureRemover(COSDictionary catalog, SignaturePolicy policy) {
        this.policy = policy;
        COSDictionary permissions = catalog.getCOSDictionary(COSName.PERMS);
        if (permissions != null && permissions.size() > 0) {
            remove(catalog, COSName.PERMS);
        }
        catalog.removeItem(SECURITY_STORE);
        COSDictionary form = catalog.getCOSDictionary(COSName.ACRO_FORM);
        if (form != null && form.containsKey(COSName.SIG_FLAGS)) {
            form.setFlag(COSName.SIG_FLAGS, APPEND_ONLY, false);
        }
    }

    DictionaryEdit edit() {
        return new DictionaryEdit(Set.of(COSName.V), this::removeFrom);
    }

    private void removeFrom(COSDictionary object) {
        COSDictionary value = object.getCOSDictionary(COSName.V);
        if (value != null && value.containsKey(COSName.BYTERANGE)) {
            remove(object, COSName.V);
        }
    }

    boolean wereFound() {
        return found;
    }

    private void remove(COSDictionary dictionary, COSName signature) {
        if (policy == SignaturePolicy.REFUSE) {
            throw new RefusedException(
                    Kind.SIGNED, "the PDF is digitally signed, and marking would break the signature");
        }
        dictionary.removeItem(signature);
        found = true;
    }
}
