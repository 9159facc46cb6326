package texsynth.io.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Reads parts of a binary file, and fails where it is cut short. */
public final class Bytes {
    private Bytes() {}

    public static ByteBuffer read(FileChannel in, long offset, long length) throws IOException {
        requireWithin(offset, length, in.size());
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length));
        while (bytes.hasRemaining()) {
            if (in.read(bytes, offset + bytes.position()) < 0) {
                throw new EOFException("it is cut short");
            }
        }
        return ByteBuffer.wrap(bytes.array());
    }

    public static void requireWithin(long offset, long length, long size) throws EOFException {
        if (offset < 0 || length < 0 || length > size - offset) {
            throw new EOFException("it is cut short");
        }
    }

    public static long unsigned(ByteBuffer in, int bytes) {
        if (bytes <= 2) {
            return bytes == 1 ? in.get() & 0xff : in.getChar();
        }
        return bytes == 4 ? Integer.toUnsignedLong(in.getInt()) : in.getLong();
    }
}
