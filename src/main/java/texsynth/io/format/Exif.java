package texsynth.io.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import texsynth.io.metadata.ViewingTags;
import texsynth.io.tiff.TiffPage;

/** An EXIF block, which is laid out like a TIFF. Only its orientation is of use here. */
final class Exif {
    private static final int HEADER = 8;
    private static final int ENTRY = 12;
    private static final short SHORT = 3;

    final int orientation;
    /** Whether it holds anything else, or cannot be understood. */
    final boolean hasMore;

    private Exif(int orientation, boolean hasMore) {
        this.orientation = orientation;
        this.hasMore = hasMore;
    }

    /** @param block empty if a file has none */
    static Exif read(byte[] block) {
        int orientation = ViewingTags.UPRIGHT;
        boolean hasMore = false;
        try {
            ByteBuffer in =
                    ByteBuffer.wrap(block).order(block[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = in.getInt(4);
            for (int i = 0; i < in.getChar(directory); i++) {
                int entry = directory + 2 + i * ENTRY;
                if (in.getChar(entry) == TiffPage.ORIENTATION) {
                    orientation = in.getShort(entry + 2) == SHORT ? in.getChar(entry + 8) : in.getInt(entry + 8);
                } else {
                    hasMore = true;
                }
            }
        } catch (IndexOutOfBoundsException cutShort) {
            hasMore = block.length > 0;
        }
        return new Exif(orientation, hasMore);
    }

    static byte[] blockOf(int orientation) {
        return ByteBuffer.allocate(HEADER + 2 + ENTRY + 4)
                .put(new byte[] {'M', 'M', 0, 42})
                .putInt(HEADER)
                .putShort((short) 1)
                .putShort((short) TiffPage.ORIENTATION)
                .putShort(SHORT)
                .putInt(1)
                .putShort((short) orientation)
                .array();
    }
}
