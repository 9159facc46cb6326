package texsynth.io.tiff;

import ij.io.FileInfo;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import texsynth.io.file.Bytes;

/** The strips or tiles of a page: where each lies, and its bytes. Planar samples repeat the grid of blocks. */
final class TiffBlocks {
    private static final int LZW = 5;
    private static final int DEFLATE = 8;
    private static final int OLD_DEFLATE = 32946;
    private static final int PACK_BITS = 32773;

    final int width;
    /** How many cover the page once. */
    final int count;

    private final TiffPage page;
    private final int height;
    private final int across;

    TiffBlocks(TiffPage page) {
        this.page = page;
        width = page.get(TiffPage.TILE_WIDTH, page.width());
        height = Math.min(
                page.height(), page.get(TiffPage.TILE_HEIGHT, page.get(TiffPage.ROWS_PER_STRIP, page.height())));
        across = (page.width() - 1) / width + 1;
        count = across * ((page.height() - 1) / height + 1);
    }

    static boolean canExpand(TiffPage page) {
        return Arrays.asList(1, LZW, DEFLATE, OLD_DEFLATE, PACK_BITS).contains(page.compression());
    }

    int predictor() {
        return page.compression() == 1 || page.compression() == PACK_BITS ? 1 : page.get(TiffPage.PREDICTOR, 1);
    }

    int left(int block) {
        return block % across * width;
    }

    int top(int block) {
        return block % count / across * height;
    }

    /** Without the padding beyond the page. */
    int columns(int block) {
        return Math.min(width, page.width() - left(block));
    }

    int rows(int block) {
        return Math.min(height, page.height() - top(block));
    }

    byte[] stored(FileChannel in, int block) throws IOException {
        if (block >= page.offsets().length) {
            throw missing();
        }
        return Bytes.read(in, page.offsets()[block], page.lengths()[block]).array();
    }

    /** At least so many bytes, decompressed. */
    byte[] expanded(FileChannel in, int block, int length) throws IOException {
        byte[] bytes = stored(in, block);
        if (page.get(TiffPage.FILL_ORDER, 1) == 2) {
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
            }
        }
        if (page.compression() == LZW) {
            bytes = Lzw.expand(bytes, length);
        } else if (page.compression() == PACK_BITS) {
            bytes = new ij.io.ImageReader(new FileInfo()).packBitsUncompress(bytes, length);
        } else if (page.compression() != 1) {
            try (DataInputStream zip = new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes)))) {
                bytes = new byte[length];
                zip.readFully(bytes);
                // The checksum is tested at the end of the stream.
                zip.skip(Long.MAX_VALUE);
            }
        }
        if (bytes.length < length) {
            throw missing();
        }
        return bytes;
    }

    private IOException missing() {
        return new IOException("a part of page " + (page.index + 1) + " is missing");
    }
}
