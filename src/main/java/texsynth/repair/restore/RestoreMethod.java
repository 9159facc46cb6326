package texsynth.repair.restore;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.DefectGroup;
import texsynth.repair.FillArea;
import texsynth.repair.FillMethod;
import texsynth.repair.FilledPixels;
import texsynth.repair.OtherPlanes;
import texsynth.repair.Predictor;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Rng;

/**
 * Divides the {@link Shadow} out of each mark, and has another method fill the pixels in which too little is left. The
 * others are reported as {@link FilledPixels#CORRECTED}.
 *
 * <p>Where several planes have the same marks, the shadow is estimated from their mean, in which the specimen is
 * fainter. They then all get the same gain, and do not flicker.
 */
public final class RestoreMethod implements FillMethod {
    /** The margin of the box around a mark, in pixels and in the mark's depths. */
    private static final int LEAST_MARGIN = 40;

    private static final int MOST_MARGIN = 256;
    private static final int MARGIN_PER_DEPTH = 2;
    /** Fewer pixels tell no shadow from the specimen, so that correcting them would be inventing them. */
    private static final int FEWEST_PIXELS = 12;
    /** A plane has a shadow of its own if that differs from the common one by this share of the larger. */
    private static final double OWN_SHADOW = 0.4;
    /** And by this logarithm, which is more than the specimen usually adds to an estimate. */
    private static final double PLAIN_SHADOW = 0.1;

    private final FillMethod filler;
    /** The mean of the planes with these marks, or null. */
    private final ImageView mean;

    /** @param filler for what is lost */
    public RestoreMethod(FillMethod filler) {
        this(filler, null);
    }

    private RestoreMethod(FillMethod filler, ImageView mean) {
        this.filler = filler;
        this.mean = mean;
    }

    @Override
    public FillMethod among(OtherPlanes others, Job job) {
        return new RestoreMethod(filler, others.meanUnderSameMarks(job).orElse(null));
    }

    @Override
    public FillMethod inventing() {
        return filler;
    }

    @Override
    public boolean hasDonorImage() {
        return filler.hasDonorImage();
    }

    @Override
    public Raster rebuild(Raster prediction, Sample model, Raster modelPrediction, Rng random, Job job) {
        return filler.rebuild(prediction, model, modelPrediction, random, job);
    }

    @Override
    public FilledPixels fill(ImageView plane, FillArea area, Predictor predictor, Rng random, Job job) {
        if (!area.isSpecimen) {
            return filler.fill(plane, area, predictor, random, job);
        }
        FilledPixels corrected = DefectGroup.fillAll(
                DefectGroup.connected(area.defects),
                (group, part) -> correct(group, plane, area, part),
                job.part(0, 0.6));
        PixelSet kept = PixelSet.of(plane.shape(), Arrays.stream(corrected.targets));
        PixelSet lost = area.defects.minus(kept);
        if (lost.isEmpty()) {
            return corrected;
        }
        FilledPixels invented = filler.fill(
                new AmendedImage(plane, kept.toArray(), corrected),
                area.narrowedTo(lost),
                predictor,
                random,
                job.part(0.6, 1));
        return FilledPixels.join(Arrays.asList(invented, corrected));
    }

    /** Those of a connected mark's pixels that show through. */
    private FilledPixels correct(DefectGroup group, ImageView plane, FillArea area, Job job) {
        Box box = area.around(group, Math.max(LEAST_MARGIN, Math.min(MOST_MARGIN, MARGIN_PER_DEPTH * group.depth())));
        int[] marked = group.pixelsIn(box);
        if (marked.length < FEWEST_PIXELS) {
            return corrected(box, new int[0], new double[plane.channels()][]);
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
            return corrected(box, new int[0], values);
        }
        Mark mark = new Mark(inside, outside);
        Light[] light = Light.of(values, mark);
        Restoration restored = new Restoration(mark, light, shadows(mark, light, box, job));
        return corrected(box, inside.and(restored.lost.inverted()).pixels(), restored.values);
    }

    private Raster[] shadows(Mark mark, Light[] light, Box box, Job job) {
        Raster[] own = Shadow.estimate(mark, light, job);
        double[][] pooled = mean == null ? null : read(mean, box, job);
        if (pooled == null
                || mark.valid.and(finite(pooled, box.shape).inverted()).count() > 0) {
            return own;
        }
        Raster[] common = Shadow.estimate(mark, Light.of(pooled, mark), job);
        int[] inside = mark.inside.pixels();
        double difference = 0;
        double larger = 0;
        for (int c = 0; c < own.length; c++) {
            float[] a = own[c].values;
            float[] b = common[c].values;
            difference += Math.abs(Fields.mean(inside, i -> a[i] - b[i]));
            larger += Math.max(Math.abs(Fields.mean(inside, i -> a[i])), Math.abs(Fields.mean(inside, i -> b[i])));
        }
        return difference > Math.max(OWN_SHADOW * larger, PLAIN_SHADOW * own.length) ? own : common;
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
