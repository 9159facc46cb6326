package texsynth.repair.restore;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.repair.DefectGroup;
import texsynth.repair.FillArea;
import texsynth.repair.FilledPixels;
import texsynth.run.Job;
import texsynth.run.Memory;

/** The box of a plane around one connected mark. */
final class Scene {
    /** The margin of the box around a mark, in pixels and in the mark's depths. */
    private static final int LEAST_MARGIN = 40;

    private static final int MOST_MARGIN = 256;
    private static final int MARGIN_PER_DEPTH = 2;
    /** Fewer pixels tell no shadow from the specimen, so that correcting them would be inventing them. */
    private static final int FEWEST_PIXELS = 12;
    /** The logarithm of the largest gain: diffraction brightens the ring around a speck a little. */
    private static final double BRIGHTEST = 0.05;

    final Mark mark;
    final Light[] light;

    private final Box box;

    private Scene(Box box, Mark mark, Light[] light) {
        this.box = box;
        this.mark = mark;
        this.light = light;
    }

    /** Null if too few pixels are finite, under the mark or around it. */
    static Scene around(DefectGroup group, ImageView plane, FillArea area, Job job) {
        Box box = area.around(group, Math.max(LEAST_MARGIN, Math.min(MOST_MARGIN, MARGIN_PER_DEPTH * group.depth())));
        int[] marked = group.pixelsIn(box);
        if (marked.length < FEWEST_PIXELS) {
            return null;
        }
        Memory.require(
                (120.0 + 60 * plane.channels()) * box.shape.count() + 300.0 * marked.length,
                "Restoring an area of " + box.shape + " pixels",
                "Restore a smaller part at a time");
        double[][] values = read(plane, box, job);
        Mask finite = finite(values, box.shape);
        Mask inside = Mask.of(box.shape, marked).and(finite);
        Mask outside = area.usableIn(box).and(finite);
        if (inside.count() < FEWEST_PIXELS || outside.count() < FEWEST_PIXELS) {
            return null;
        }
        Mark mark = new Mark(inside, outside);
        return new Scene(box, mark, Light.of(values, mark));
    }

    /** The pixels that show through, with the shadows divided out. */
    FilledPixels without(Raster[] shadows, Job job) {
        double[][] values = new double[light.length][mark.shape.count()];
        for (int pixel : mark.inside.pixels()) {
            for (int c = 0; c < light.length; c++) {
                values[c][pixel] = light[c].without(pixel, Math.min(BRIGHTEST, shadows[c].values[pixel]));
            }
        }
        if (light.length > 1) {
            ColorPrior.apply(mark, light, shadows, values, job);
        }
        Loss loss = new Loss(mark, light, shadows);
        FilledPixels made =
                corrected(box, mark.inside.and(loss.total().inverted()).pixels(), values);
        // A channel that is gone comes from the pixel's other channels, which is no mere correction.
        for (int c = 0; c < light.length; c++) {
            Mask gone = loss.channel(c);
            for (int i = 0; i < made.targets.length; i++) {
                made.sources[i] =
                        gone.marked[box.fromWhole(made.targets[i])] ? FilledPixels.NO_SOURCE : made.sources[i];
            }
        }
        return made;
    }

    private static double[][] read(ImageView plane, Box box, Job job) {
        return IntStream.range(0, plane.channels())
                .mapToObj(c -> plane.read(c, box, job))
                .toArray(double[][]::new);
    }

    private static Mask finite(double[][] values, Shape shape) {
        Mask finite = Mask.full(shape);
        for (double[] channel : values) {
            finite = finite.and(Mask.where(shape, pixel -> Double.isFinite(channel[pixel])));
        }
        return finite;
    }

    private static FilledPixels corrected(Box box, int[] pixels, double[][] inBox) {
        int[] sources = new int[pixels.length];
        Arrays.fill(sources, FilledPixels.CORRECTED);
        double[][] values = new double[inBox.length][];
        Arrays.setAll(
                values,
                c -> Arrays.stream(pixels).mapToDouble(pixel -> inBox[c][pixel]).toArray());
        return new FilledPixels(Arrays.stream(pixels).map(box::toWhole).toArray(), box.whole, sources, values);
    }
}
