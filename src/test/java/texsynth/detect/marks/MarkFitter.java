package texsynth.detect.marks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.Fixtures;
import texsynth.bridge.Planes;
import texsynth.detect.learn.Perceptron;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.grid.image.ArrayImage;
import texsynth.grid.image.Excerpt;
import texsynth.grid.statistics.Quantiles;
import texsynth.io.ImageFiles;
import texsynth.ops.Channels;
import texsynth.run.Job;

/** Fits the {@link DamageModel} to generated damage on a folder of clean images. One folder gives one file. */
public final class MarkFitter {
    /** From the project's root. */
    public static final Path WEIGHTS = Path.of("src/main/resources/texsynth/detect/marks", DamageModel.WEIGHTS);

    private static final long SEED = 14;
    private static final int CASES = 3000;
    private static final int EXAMPLES_PER_CASE = 250;
    private static final int EPOCHS = 8;

    private MarkFitter() {}

    public static void run(Path cleanImages, Path weights) throws IOException {
        List<Raster> images;
        try (Stream<Path> files = Files.list(cleanImages)) {
            images = files.sorted().map(MarkFitter::read).toList();
        }
        Random random = new Random(SEED);
        List<MarkedDamage> damage = new ArrayList<>();
        List<float[]> guesses = new ArrayList<>();
        List<MarkedArea> areas = new ArrayList<>();
        while (areas.size() < CASES) {
            MarkedDamage made = new MarkedDamage(piece(images, random), piece(images, random), random);
            MarkedArea.of(scaled(made.image), made.marks)
                    .filter(area -> area.band.length > 0)
                    .ifPresent(area -> {
                        damage.add(made);
                        areas.add(area);
                        guesses.add(made.marks.indicator().values);
                    });
        }
        List<String> lines = new ArrayList<>();
        for (int round = 0; round < DamageModel.ROUNDS; round++) {
            List<Adam.Example> examples = new ArrayList<>();
            for (int i = 0; i < CASES; i++) {
                examples.addAll(examples(damage.get(i), areas.get(i), guesses.get(i), random));
            }
            Perceptron fitted = Adam.train(examples, EPOCHS, random);
            Arrays.stream(fitted.weights).flatMap(Arrays::stream).forEach(row -> lines.add(text(row)));
            for (int i = 0; i < CASES && round + 1 < DamageModel.ROUNDS; i++) {
                guesses.set(i, DamageModel.improve(areas.get(i), guesses.get(i), fitted, Job.unwatched()));
            }
        }
        Files.writeString(weights, String.join("\n", lines) + "\n");
    }

    private static List<Adam.Example> examples(MarkedDamage made, MarkedArea area, float[] guess, Random random) {
        DamageFeatures features = new DamageFeatures(area, guess);
        List<Adam.Example> examples = new ArrayList<>();
        int[] open = DamageModel.undecided(area, guess);
        while (examples.size() < Math.min(EXAMPLES_PER_CASE, open.length / 2)) {
            int pixel = open[random.nextInt(open.length)];
            float[] values = new float[DamageFeatures.COUNT];
            features.describe(pixel, values);
            // A missed core does more harm than a missed flank.
            float weight = made.isDamaged(pixel) ? 1 + 4 * Math.min(0.5f, made.severity[pixel]) : 1;
            examples.add(new Adam.Example(values, made.isDamaged(pixel), weight));
        }
        return examples;
    }

    private static Sample scaled(Raster image) {
        double[][] channels = new double[image.channels][MarkedDamage.SHAPE.count()];
        for (int c = 0; c < channels.length; c++) {
            int channel = c;
            Arrays.setAll(channels[c], pixel -> image.get(pixel, channel));
        }
        return Excerpt.ofSample(new ArrayImage(image.shape, channels), null, Job.unwatched()).sample;
    }

    /** A piece of any image, in any of eight orientations, and at times enlarged or with noise. */
    private static Raster piece(List<Raster> images, Random random) {
        Raster image = images.get(random.nextInt(images.size()));
        image = random.nextInt(6) > 0
                ? image
                : Filters.expand(image, new Shape(2 * image.shape.size(0), 2 * image.shape.size(1)), Edge.MIRROR);
        int side = MarkedDamage.SHAPE.size(0);
        int left = random.nextInt(Math.max(1, image.shape.size(0) - side));
        int top = random.nextInt(Math.max(1, image.shape.size(1) - side));
        int orientation = random.nextInt(8);
        double noise = random.nextInt(5) == 0 ? 0.05 * random.nextDouble() : 0;
        Raster piece = new Raster(MarkedDamage.SHAPE, image.channels);
        for (int i = 0; i < piece.values.length; i++) {
            int pixel = i / image.channels;
            int x = orientation < 4 ? pixel % side : pixel / side;
            int y = orientation < 4 ? pixel / side : pixel % side;
            int source = image.shape.index(
                    Edge.MIRROR.apply(left + (orientation % 2 == 0 ? x : side - 1 - x), image.shape.size(0)),
                    Edge.MIRROR.apply(top + (orientation % 4 < 2 ? y : side - 1 - y), image.shape.size(1)));
            piece.values[i] = (float) (image.get(source, i % image.channels) + noise * random.nextGaussian());
        }
        return piece;
    }

    private static Raster read(Path file) {
        Channels<FloatType> image = Planes.current(ImageFiles.read(file)).channels();
        Raster raster = new Raster(Shape.refusingHuge(image.dimensions(), 1), image.count());
        for (int c = 0; c < image.count(); c++) {
            double[] values = Fixtures.values(image.channel(c));
            for (int pixel = 0; pixel < values.length; pixel++) {
                raster.set(pixel, c, (float) values[pixel]);
            }
        }
        float low = Quantiles.of(raster.values, 0.001);
        float range = Quantiles.of(raster.values, 0.999) - low;
        for (int i = 0; i < raster.values.length; i++) {
            raster.values[i] = (raster.values[i] - low) / range;
        }
        return raster;
    }

    private static String text(float[] row) {
        return IntStream.range(0, row.length)
                .mapToObj(i -> String.format(Locale.ROOT, "%.3f", row[i]))
                .collect(Collectors.joining(" "));
    }
}
