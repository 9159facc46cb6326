package texsynth.detect.spots;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import texsynth.detect.PlaneReader;
import texsynth.detect.spots.GeneratedDust.Grain;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ArrayImage;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Fits the {@link DustClassifier} to clean micrographs with {@link GeneratedDust}, by stochastic gradient descent on
 * the logistic loss. The same images always give the same weights.
 */
public final class DustFitter {
    private static final Path OUTPUT = Path.of("src/main/resources/texsynth/detect/spots", DustClassifier.WEIGHTS);
    private static final int DUSTY_COPIES = 6;
    private static final int EMPTY_FIELDS = 300;
    private static final int MOST_GRAINS = 24;
    private static final int UNITS = 24;
    private static final int STEPS = 12_000_000;
    private static final double RATE = 0.01;
    private static final double DECAY = 2e-5;

    private record Example(double[] features, boolean isDust) {}

    private final List<Example> examples = new ArrayList<>();
    private final Rng random = new Rng(1);

    private DustFitter() {}

    /** Takes a folder of clean grey PNG files, and is run from the project's root. */
    public static void main(String[] arguments) throws IOException {
        DustFitter fitter = new DustFitter();
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            for (Path file : files.sorted().toList()) {
                fitter.addMicrograph(ImageIO.read(file.toFile()));
            }
        }
        for (int i = 0; i < EMPTY_FIELDS; i++) {
            fitter.addEmptyField();
        }
        Files.write(OUTPUT, lines(fitter.fit()));
    }

    /** @param units for each hidden unit: the weight of each feature, its bias, and its weight in the output */
    private static List<String> lines(double[][] units) {
        List<String> lines = new ArrayList<>(List.of("# Written by DustFitter; see Perceptron for the layout."));
        int output = units[0].length - 1;
        for (int i = 0; i <= output; i++) {
            int column = i;
            List<String> words = Arrays.stream(units)
                    .map(unit -> String.format(Locale.ROOT, "%.4f", unit[column]))
                    .toList();
            lines.addAll(i < output ? List.of(String.join(" ", words)) : words);
        }
        // The output has no bias.
        lines.add("0");
        return lines;
    }

    private void addMicrograph(BufferedImage image) {
        Shape shape = new Shape(image.getWidth(), image.getHeight());
        double[] clean = image.getRaster().getSamples(0, 0, shape.size(0), shape.size(1), 0, (double[]) null);
        add(shape, clean, List.of());
        // In the negative, bright nuclei and beads are dark ones that are no dust either.
        add(shape, Arrays.stream(clean).map(value -> 255 - value).toArray(), List.of());
        for (int copy = 0; copy < DUSTY_COPIES; copy++) {
            addDusty(shape, clean.clone(), copy % 2 * 3 * random.nextDouble());
        }
    }

    /** Bare glass under uneven light, which few micrographs show much of. */
    private void addEmptyField() {
        Shape shape = new Shape(128 + random.nextInt(256), 128 + random.nextInt(256));
        double slope = 0.3 * random.nextDouble() * random.nextDouble();
        double[] values = new double[shape.count()];
        Arrays.setAll(values, pixel -> 220 - slope * (pixel % shape.size(0)));
        addDusty(shape, values, 0.5 + 10 * random.nextDouble() * random.nextDouble());
    }

    private void addDusty(Shape shape, double[] values, double noise) {
        List<Grain> grains =
                GeneratedDust.scatter(shape, new double[][] {values}, 1 + random.nextInt(MOST_GRAINS), random);
        Arrays.setAll(values, pixel -> Math.rint(values[pixel] + noise * random.nextGaussian()));
        add(shape, values, grains);
    }

    private void add(Shape shape, double[] values, List<Grain> grains) {
        Job job = Job.unwatched();
        PlaneReader reader = new PlaneReader(new ArrayImage(shape, values), PixelSet.empty(shape), job);
        for (Blob blob : Dust.candidates(reader.read(Box.all(shape), job), job)) {
            boolean isDust = false;
            boolean touchesDust = false;
            for (Grain grain : grains) {
                double distance = grain.distanceTo(blob.outline.x, blob.outline.y);
                isDust |= distance < 0.5 * grain.radius()
                        && blob.radius > 0.7 * grain.radius()
                        && blob.radius < 1.5 * grain.radius();
                touchesDust |= distance < 1.3 * grain.radius() && blob.radius < 1.5 * grain.radius();
            }
            // A part of a grain is neither right nor wrong.
            if (isDust || !touchesDust) {
                examples.add(new Example(blob.features, isDust));
            }
        }
    }

    /** Fits on standardized features, then folds the standardization into the weights. */
    private double[][] fit() {
        int count = examples.get(0).features.length;
        double[] means = new double[count];
        double[] deviations = new double[count];
        for (int i = 0; i < count; i++) {
            for (Example example : examples) {
                means[i] += example.features[i] / examples.size();
                deviations[i] += example.features[i] * example.features[i] / examples.size();
            }
            deviations[i] = Math.sqrt(deviations[i] - means[i] * means[i]);
            for (Example example : examples) {
                example.features[i] = (example.features[i] - means[i]) / deviations[i];
            }
        }
        double[][] units = new double[UNITS][count + 2];
        for (double[] unit : units) {
            Arrays.setAll(unit, i -> 0.2 * random.nextGaussian());
        }
        for (int step = 0; step < STEPS; step++) {
            descend(units, examples.get(random.nextInt(examples.size())), RATE * (STEPS - step) / STEPS);
        }
        for (double[] unit : units) {
            for (int i = 0; i < count; i++) {
                unit[i] /= deviations[i];
                unit[count] -= unit[i] * means[i];
            }
        }
        return units;
    }

    private static double activation(double[] unit, double[] features) {
        double sum = unit[features.length];
        for (int i = 0; i < features.length; i++) {
            sum += unit[i] * features[i];
        }
        return Math.max(0, sum);
    }

    private static void descend(double[][] units, Example example, double rate) {
        double[] features = example.features;
        int bias = features.length;
        double logOdds = 0;
        for (double[] unit : units) {
            logOdds += unit[bias + 1] * activation(unit, features);
        }
        double error = 1 / (1 + StrictMath.exp(-logOdds)) - (example.isDust ? 1 : 0);
        for (double[] unit : units) {
            double activation = activation(unit, features);
            double slope = activation > 0 ? error * unit[bias + 1] : 0;
            for (int i = 0; i < bias; i++) {
                unit[i] -= rate * (slope * features[i] + DECAY * unit[i]);
            }
            unit[bias] -= rate * slope;
            unit[bias + 1] -= rate * (error * activation + DECAY * unit[bias + 1]);
        }
    }
}
