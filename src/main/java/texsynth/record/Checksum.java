package texsynth.record;

import ij.ImagePlus;
import ij.ImageStack;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import texsynth.run.Job;

/** Identifies an image by its pixels alone, whatever file they came from. */
public final class Checksum {
    private static final int CHUNK = 1 << 14;

    private Checksum() {}

    /** SHA-256, in hex, of the stored values in stack order: big-endian, and RGB as 0, red, green, blue. */
    public static String of(ImagePlus image, Job job) {
        MessageDigest digest = sha256();
        ByteBuffer buffer = ByteBuffer.allocate(CHUNK * Integer.BYTES);
        int area = image.getWidth() * image.getHeight();
        ImageStack stack = image.getStack();
        for (int plane = 1; plane <= stack.getSize(); plane++) {
            Object pixels = stack.getPixels(plane);
            for (int start = 0; start < area; start += CHUNK) {
                job.checkCancelled();
                int count = Math.min(CHUNK, area - start);
                encode(pixels, start, count, buffer);
                digest.update(buffer.array(), 0, count * image.getBytesPerPixel());
            }
        }
        return String.format("%064x", new java.math.BigInteger(1, digest.digest()));
    }

    private static void encode(Object pixels, int start, int count, ByteBuffer buffer) {
        if (pixels instanceof byte[]) {
            System.arraycopy(pixels, start, buffer.array(), 0, count);
        } else if (pixels instanceof short[]) {
            buffer.asShortBuffer().put((short[]) pixels, start, count);
        } else if (pixels instanceof float[]) {
            buffer.asFloatBuffer().put((float[]) pixels, start, count);
        } else {
            for (int i = 0; i < count; i++) {
                buffer.putInt(i * Integer.BYTES, ((int[]) pixels)[start + i] & 0xffffff);
            }
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
