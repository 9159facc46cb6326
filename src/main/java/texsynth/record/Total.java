package texsynth.record;

/** How many of an image's pixels are invented, by all runs together. */
final class Total {
    static final String BOUND = "an upper bound";

    final long pixels;
    /** False once fills may overlap unseen, because outlines were removed or the image was cropped. */
    final boolean isExact;

    Total(long pixels, boolean isExact) {
        this.pixels = pixels;
        this.isExact = isExact;
    }
}
