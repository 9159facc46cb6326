package texsynth.grid;

import java.util.Arrays;

/** Values to learn from. Pixels that are not usable hold zero or a guess, never what the image had there. */
public final class Sample {
    private static final int SHORTEST_LONG_AXIS = 12;

    public final Raster raster;
    public final Mask usable;

    private final double[] spacing;

    /** A sample whose pixels are equally far apart on all axes. */
    public Sample(Raster raster, Mask usable) {
        this(raster, usable, new double[raster.shape.axes()]);
        Arrays.fill(spacing, 1);
    }

    public Sample(Raster raster, Mask usable, double[] spacing) {
        this.raster = raster;
        this.usable = usable;
        this.spacing = spacing.clone();
    }

    public Shape shape() {
        return raster.shape;
    }

    public double[] spacing() {
        return spacing.clone();
    }

    /** The distance between pixels along an axis, over that along the most finely sampled long axis; 1 at least. */
    public double coarseness(int axis) {
        double finest = spacing[axis];
        for (int other = 0; other < spacing.length; other++) {
            finest = isLong(other) ? Math.min(finest, spacing[other]) : finest;
        }
        return spacing[axis] / finest;
    }

    /** Whether an axis can be halved and still hold neighborhoods. */
    public boolean isLong(int axis) {
        return shape().size(axis) >= SHORTEST_LONG_AXIS;
    }
}
