package texsynth.record;

import ij.ImagePlus;
import java.math.BigDecimal;
import java.math.MathContext;
import texsynth.bridge.Planes;

/** How many of an image's pixels are invented, by all runs together. */
final class Total {
    private static final String PIXELS = "total.pixels";
    private static final String OF = "total.of";
    private static final String IS = "total.is";
    private static final String CHECK = "total.check";
    private static final String EXACT = "exact";

    final long pixels;
    /** False once fills may overlap unseen, because the outlines are gone or no longer lie on the invented pixels. */
    final boolean isExact;

    Total(long pixels, boolean isExact) {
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
            return new Total(stated, true);
        }
        double growth = (double) pixelsOf(image) / Math.max(1, summary.count(OF));
        return new Total((long) Math.ceil(stated * Math.max(1, summary.has(OF) ? growth : 1)), false);
    }

    /** No more than the image has. */
    Total within(ImagePlus image) {
        return new Total(Math.min(pixels, pixelsOf(image)), isExact);
    }

    /** Empty if nothing is invented. */
    RecordBlock toBlock(ImagePlus image) {
        RecordBlock block = new RecordBlock();
        return pixels == 0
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
