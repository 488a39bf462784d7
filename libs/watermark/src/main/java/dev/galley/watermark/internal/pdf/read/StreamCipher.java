package dev.galley.watermark.internal.pdf.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.internal.io.ByteSink;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.pdmodel.encryption.PDEncryption;
import org.apache.pdfbox.pdmodel.encryption.StandardDecryptionMaterial;
import org.jspecify.annotations.Nullable;

/** The cipher of an encrypted file's streams (ISO 32000-2, 7.6.3). Safe to share between threads. */
public final class StreamCipher {

    private static final int BLOCK = 16;
    private static final int AES_256_KEY = 32;

    private final byte[] fileKey;
    private final boolean aes;
    private final boolean coversMetadata;
    private final boolean coversStrings;

    private StreamCipher(byte[] fileKey, boolean aes, boolean coversMetadata, boolean coversStrings) {
        this.fileKey = fileKey;
        this.aes = aes;
        this.coversMetadata = coversMetadata;
        this.coversStrings = coversStrings;
    }

    /** Null for a file that leaves its streams in the clear. */
    static @Nullable StreamCipher of(COSDictionary trailer) throws IOException {
        COSDictionary entries = trailer.getCOSDictionary(COSName.ENCRYPT);
        if (entries == null) {
            return null;
        }
        requireStandardHandler(entries);
        PDEncryption encryption = new PDEncryption(entries);
        var handler = encryption.getSecurityHandler();
        handler.prepareForDecryption(encryption, trailer.getCOSArray(COSName.ID), new StandardDecryptionMaterial(""));
        boolean cryptFilters = encryption.getVersion() >= 4;
        if (cryptFilters && COSName.IDENTITY.equals(encryption.getStreamFilterName())) {
            return null;
        }
        return new StreamCipher(
                handler.getEncryptionKey(),
                handler.isAES(),
                !cryptFilters || encryption.isEncryptMetaData(),
                !cryptFilters || encryption.getStringFilterName().equals(encryption.getStreamFilterName()));
    }

    static void requireStandardHandler(@Nullable COSDictionary encryption) {
        if (encryption != null && !"Standard".equals(encryption.getNameAsString(COSName.FILTER))) {
            throw new RefusedException(
                    RefusedException.Kind.NEEDS_PASSWORD,
                    "the PDF needs a certificate or a rights-management plug-in to open");
        }
    }

    public boolean coversMetadata() {
        return coversMetadata;
    }

    public boolean coversStrings() {
        return coversStrings;
    }

    /** The initialisation vector is derived from the data, so that the same input gives the same file. */
    public byte[] encrypt(int number, byte[] plain) {
        try {
            byte[] key = key(number, 0);
            if (!aes) {
                return start(Cipher.ENCRYPT_MODE, key, plain).doFinal(plain);
            }
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(key);
            byte[] vector = Arrays.copyOf(digest.digest(plain), BLOCK);
            byte[] body = start(Cipher.ENCRYPT_MODE, key, vector).doFinal(plain);
            return ByteBuffer.allocate(BLOCK + body.length)
                    .put(vector)
                    .put(body)
                    .array();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("cannot encrypt a stream", e);
        }
    }

    /** The first block of an AES stream is the vector for the rest. */
    ByteSink decrypting(COSObjectKey object, ByteSink next) {
        Cipher cipher = start(Cipher.DECRYPT_MODE, key(object.getNumber(), object.getGeneration()), new byte[BLOCK]);
        return new ByteSink() {
            private int toSkip = aes ? BLOCK : 0;

            @Override
            public void accept(byte[] bytes, int from, int to) {
                pass(cipher.update(bytes, from, to - from));
            }

            @Override
            public void end() {
                try {
                    pass(cipher.doFinal());
                } catch (GeneralSecurityException badPadding) {
                    // Viewers show what came before a broken last block.
                }
                next.end();
            }

            private void pass(byte @Nullable [] plain) {
                if (plain != null) {
                    int skipped = Math.min(toSkip, plain.length);
                    toSkip -= skipped;
                    next.accept(plain, skipped, plain.length);
                }
            }
        };
    }

    private Cipher start(int mode, byte[] key, byte[] vector) {
        try {
            Cipher cipher = Cipher.getInstance(aes ? "AES/CBC/PKCS5Padding" : "ARCFOUR");
            if (aes) {
                cipher.init(mode, new SecretKeySpec(key, "AES"), new IvParameterSpec(vector));
            } else {
                cipher.init(mode, new SecretKeySpec(key, "ARCFOUR"));
            }
            return cipher;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("cannot use the file's cipher", e);
        }
    }

    private byte[] key(long number, int generation) {
        if (aes && fileKey.length == AES_256_KEY) {
            return fileKey;
        }
        try {
            MessageDigest digest = MessageDigest.getInstance("MD5");
            digest.update(fileKey);
            digest.update(new byte[] {
                (byte) number, (byte) (number >> 8), (byte) (number >> 16), (byte) generation, (byte) (generation >> 8)
            });
            if (aes) {
                digest.update("sAlT".getBytes(ISO_8859_1));
            }
            return Arrays.copyOf(digest.digest(), Math.min(fileKey.length + 5, BLOCK));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("cannot derive an object's key", e);
        }
    }
}
