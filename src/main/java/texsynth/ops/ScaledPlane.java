package texsynth.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.Cursor;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import texsynth.destripe.plane.LayeredPlane;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.grid.image.Scaling;
import texsynth.grid.statistics.Sampling;

/** An image as the scratch remover sees it: floats on one scale for all channels, and NaN where it must not look. */
final class ScaledPlane<T extends RealType<T>> implements LayeredPlane {
    private static final int SAMPLES = 4096;
    /** In spreads. A hot pixel beyond this counts as clipped, and cannot swamp the sums. */
    private static final float FARTHEST = 200;

    private final Channels<T> image;
    private final Shape shape;
    private final PixelSet excluded;
    private final Scaling scaling;

    ScaledPlane(Channels<T> image, PixelSet excluded) {
        this.image = image;
        this.excluded = excluded;
        shape = image.shape();
        double[] sample = sample();
        scaling = new Scaling(sample, IntStream.range(0, sample.length).toArray());
    }

    private double[] sample() {
        PixelAccess<T> access = new PixelAccess<>(image);
        int[] pixels = Sampling.stratified(shape.count(), SAMPLES);
        return IntStream.range(0, pixels.length)
                .mapToDouble(i -> {
                    int pixel = pixels[i];
                    access.moveTo(pixel);
                    return excluded.contains(pixel)
                            ? Double.NaN
                            : access.channel(i % image.count()).getRealDouble();
                })
                .filter(Double::isFinite)
                .toArray();
    }

    boolean isConstant() {
        return scaling.spread == 0;
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public int channels() {
        return image.count();
    }

    @Override
    public float black() {
        return scaling.apply(0);
    }

    @Override
    public float[][] read(int left, int top, int width, int height) {
        Box box = new Box(shape, new int[] {left, top}, new Shape(width, height));
        boolean[] unknown = excluded.crop(box).marked;
        float[][] values = new float[image.count()][];
        Arrays.setAll(values, c -> read(image.cursor(c, box), unknown));
        for (float[] channel : values) {
            for (int i = 0; i < unknown.length; i++) {
                channel[i] = unknown[i] ? Float.NaN : channel[i];
            }
        }
        return values;
    }

    private float[] read(Cursor<T> cursor, boolean[] unknown) {
        float[] values = new float[unknown.length];
        for (int i = 0; i < values.length; i++) {
            double value = cursor.next().getRealDouble();
            float scaled = scaling.apply(value);
            unknown[i] |= !Double.isFinite(value);
            values[i] = scaled > FARTHEST ? FARTHEST : scaled < -FARTHEST ? -FARTHEST : scaled;
        }
        return values;
    }

    /** Writes each pixel's channels together and in order, as a palette needs them. */
    @Override
    public void subtract(int top, int rows, float[][] amounts) {
        Box box = new Box(shape, new int[] {0, top}, new Shape(shape.size(0), rows));
        List<Cursor<T>> cursors = new ArrayList<>();
        for (int c = 0; c < amounts.length; c++) {
            cursors.add(image.cursor(c, box));
        }
        for (int i = 0; i < box.shape.count(); i++) {
            boolean changes = false;
            for (int c = 0; c < amounts.length; c++) {
                cursors.get(c).fwd();
                changes |= amounts[c][i] != 0;
            }
            for (int c = 0; changes && c < amounts.length; c++) {
                subtract(cursors.get(c).get(), amounts[c][i] * scaling.spread);
            }
        }
    }

    private void subtract(T pixel, double amount) {
        double value = pixel.getRealDouble() - (pixel instanceof IntegerType ? Math.rint(amount) : amount);
        pixel.setReal(Math.max(pixel.getMinValue(), Math.min(pixel.getMaxValue(), value)));
    }
}
