package texsynth.ops;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Shape;
import texsynth.grid.image.Excerpt;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.SampleCheck;
import texsynth.synthesis.Synthesizer;

/**
 * Makes new textures from examples.
 *
 * <pre>{@code
 * Result<UnsignedByteType> made = Textures.synthesize(Channels.of(img), new AutomaticSettings().size(512, 512));
 * RandomAccessibleInterval<UnsignedByteType> texture = made.image();
 * }</pre>
 *
 * <p>The sample is only read, within its interval. The texture has as many axes, starts at zero, and must fit in
 * memory. One seed gives one result on any number of threads.
 */
public final class Textures {

    private Textures() {}

    /** Synthesizes on all cores, without reporting progress or notes. */
    public static <T extends RealType<T>> Result<T> synthesize(Channels<T> sample, SynthesisSettings<?> settings) {
        return synthesize(sample, settings, Job.unwatched());
    }

    /** Synthesizes by the method that the settings belong to. NaN and infinite pixels are never copied. */
    public static <T extends RealType<T>> Result<T> synthesize(
            Channels<T> sample, SynthesisSettings<?> settings, Job job) {
        Synthesizer method = SynthesisMethods.of(settings);
        Shape size = outputShape(sample, settings.size() == null ? sample.dimensions() : settings.size(), method);
        Excerpt excerpt = Excerpt.ofSample(sample.view(), Region.pixelsOrNull(settings.sample()), job);
        SampleCheck.warnOrRefuse(excerpt.sample, settings.sample() != null, job);
        Canvas canvas = SynthesisMethods.of(settings, excerpt, job)
                .synthesize(excerpt.sample, size, new Rng(settings.seed()), job);
        int[] inSample = excerpt.box.pixels();
        int[] sources = Arrays.stream(canvas.sources)
                .map(source -> source < 0 ? -1 : inSample[source])
                .toArray();
        boolean allCopies = IntStream.range(0, sources.length).allMatch(canvas::isCopy);
        double[][] values = allCopies ? null : blends(excerpt, canvas);
        return new Result<>(sample, new SourceMap(sample.shape(), size, null, sources), values)
                .withPatches(canvas.patches);
    }

    /** Plain copies are NaN here, and get their source's exact value. */
    private static double[][] blends(Excerpt excerpt, Canvas canvas) {
        int count = canvas.sources.length;
        Memory.require((double) Double.BYTES * canvas.raster.channels * count, "The result", "Ask for a smaller one");
        double[][] values = new double[canvas.raster.channels][count];
        for (int pixel = 0; pixel < count; pixel++) {
            boolean isCopy = canvas.isCopy(pixel);
            for (int c = 0; c < values.length; c++) {
                values[c][pixel] = isCopy ? Double.NaN : excerpt.restore(c, canvas.raster.get(pixel, c));
            }
        }
        return values;
    }

    private static Shape outputShape(Channels<?> sample, long[] size, Synthesizer method) {
        if (size.length != sample.dimensions().length) {
            throw new Refusal(
                    "A sample of " + sample.shape() + " pixels cannot make a result of " + Shape.describe(size),
                    "Give one size for each of the sample's axes");
        }
        Shape shape = Shape.refusingHuge(size, sample.count());
        Memory.require(
                method.bytesPerPixel(sample.count()) * shape.count(),
                "A result of " + shape + " pixels",
                "Ask for a smaller one");
        return shape;
    }
}
