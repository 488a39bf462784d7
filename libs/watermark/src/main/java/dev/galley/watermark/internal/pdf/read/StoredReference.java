package dev.galley.watermark.internal.pdf.read;

import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.jspecify.annotations.Nullable;

/** A reference that does not hold on to its object, so that an object can be released once it is written. */
final class StoredReference extends COSObject {

    private final ObjectLoader objects;

    StoredReference(COSObjectKey key, ObjectLoader objects) {
        super(key, null);
        this.objects = objects;
    }

    @Nullable
    StoredObject target() {
        return objects.find(getKey().getNumber(), getKey().getGeneration());
    }

    @Override
    public @Nullable COSBase getObject() {
        StoredObject object = target();
        COSBase value = object == null ? null : objects.valueOf(object);
        return value instanceof StoredStream stream && stream.isFileStructure() ? null : value;
    }
}
