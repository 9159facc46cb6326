package texsynth.grid;

import java.util.Arrays;

/** Values to learn from. Pixels that are not usable hold zero or a guess, never what the image had there. */
public final class Sample {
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

    /** The distance between pixels along an axis, over that along the most finely sampled axis. */
    public double coarseness(int axis) {
        double finest = spacing[0];
        for (double step : spacing) {
            finest = Math.min(finest, step);
        }
        return spacing[axis] / finest;
    }
}
