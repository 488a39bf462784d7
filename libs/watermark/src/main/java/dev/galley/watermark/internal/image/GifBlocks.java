package dev.galley.watermark.internal.image;

import java.io.IOException;
import javax.imageio.stream.ImageInputStream;

/** Walks the blocks of a GIF, as sections 17 to 27 of its specification lay them out. */
final class GifBlocks {

    private static final int SCREEN_FLAGS_OFFSET = 10;
    private static final int EXTENSION = 0x21;
    private static final int IMAGE = 0x2C;
    private static final int HAS_PALETTE = 0x80;

    private GifBlocks() {}

    /** Throws {@link java.io.EOFException} if the file ends before its last block. */
    static void requireTrailer(ImageInputStream input) throws IOException {
        input.seek(SCREEN_FLAGS_OFFSET);
        input.skipBytes(2 + paletteBytes(input.readUnsignedByte()));
        for (int block = input.readUnsignedByte();
                block == EXTENSION || block == IMAGE;
                block = input.readUnsignedByte()) {
            if (block == IMAGE) {
                input.skipBytes(8);
                input.skipBytes(paletteBytes(input.readUnsignedByte()));
            }
            int length = 1;
            while (length > 0) {
                input.skipBytes(length);
                length = input.readUnsignedByte();
            }
        }
        input.seek(0);
    }

    private static int paletteBytes(int flags) {
        return (flags & HAS_PALETTE) == 0 ? 0 : 6 << (flags & 7);
    }
}
