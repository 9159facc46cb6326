package texsynth.io.tiff;

import java.io.IOException;

/** TIFF's LZW decompression. Every code stands for a run of bytes that is already in the output. */
final class Lzw {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FIRST_FREE = 258;
    private static final int CODES = 4096;

    private Lzw() {}

    static byte[] expand(byte[] in, int length) throws IOException {
        byte[] out = new byte[length];
        // A code's run goes from its start to the first byte of the next code's, inclusive.
        int[] starts = new int[CODES + 1];
        int next = FIRST_FREE;
        int read = 0;
        int buffer = 0;
        int buffered = 0;
        for (int written = 0; written < length; ) {
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next));
            for (; buffered < width && read < in.length; buffered += Byte.SIZE) {
                buffer = buffer << Byte.SIZE | in[read++] & 0xff;
            }
            buffered -= width;
            int code = buffered < 0 ? END : buffer >> buffered & (1 << width) - 1;
            if (code == END || code >= next) {
                throw new IOException("its LZW data are damaged");
            }
            if (code == CLEAR) {
                next = FIRST_FREE;
                continue;
            }
            if (next <= CODES) {
                starts[next++] = written;
            }
            if (code < CLEAR) {
                out[written++] = (byte) code;
            } else {
                for (int i = starts[code]; i <= starts[code + 1] && written < length; i++) {
                    out[written++] = out[i];
                }
            }
        }
        return out;
    }
}
