package texsynth.record;

import ij.ImagePlus;
import java.math.BigDecimal;
import java.math.MathContext;
import texsynth.bridge.Planes;

/** How many of an image's pixels are invented, and how many others are corrected, by all runs together. */
final class Total {
    private static final String PIXELS = "total.pixels";
    private static final String CORRECTED = "total.corrected";
    private static final String OF = "total.of";
    private static final String IS = "total.is";
    private static final String CHECK = "total.check";
    private static final String EXACT = "exact";

    final long pixels;
    final long corrected;
    /** False once fills may overlap unseen, because the outlines are gone or no longer lie on the invented pixels. */
    final boolean isExact;

    Total(long pixels, long corrected, boolean isExact) {
        this.corrected = corrected;
        this.pixels = pixels;
        this.isExact = isExact;
    }

    static boolean isIn(RecordBlock summary) {
        return summary.has(PIXELS);
    }

    /** The image may have been flipped, cropped or enlarged since the total was written. */
    static Total read(RecordBlock summary, ImagePlus image, InventedOutlines outlines) {
        long stated = summary.count(PIXELS);
        if (summary.get(IS).equals(EXACT) && summary.get(CHECK).equals(outlines.fingerprint())) {
            return new Total(stated, summary.count(CORRECTED), true);
        }
        double growth = summary.has(OF) ? Math.max(1, (double) pixelsOf(image) / Math.max(1, summary.count(OF))) : 1;
        return new Total((long) Math.ceil(stated * growth), (long) Math.ceil(summary.count(CORRECTED) * growth), false);
    }

    /** No more than the image has. */
    Total within(ImagePlus image) {
        return new Total(Math.min(pixels, pixelsOf(image)), Math.min(corrected, pixelsOf(image)), isExact);
    }

    boolean isEmpty() {
        return pixels + corrected == 0;
    }

    /** Empty if nothing is invented or corrected. */
    RecordBlock toBlock(ImagePlus image) {
        RecordBlock block = new RecordBlock();
        if (corrected > 0) {
            block.put(CORRECTED, corrected);
        }
        return isEmpty()
                ? block
                : block.put(PIXELS, pixels)
                        .put(OF, pixelsOf(image))
                        .put("total.percent", percent(pixels, image))
                        .put(IS, isExact ? EXACT : "an upper bound")
                        .put(CHECK, InventedOutlines.of(image).fingerprint());
    }

    /** To three significant digits. */
    static String percent(long pixels, ImagePlus of) {
        return new BigDecimal(100.0 * pixels / pixelsOf(of))
                .round(new MathContext(3))
                .toPlainString();
    }

    private static long pixelsOf(ImagePlus image) {
        return (long) image.getWidth() * image.getHeight() * Planes.all(image).count();
    }
}
