package texsynth.benchmark;

import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.grid.Vectors;
import texsynth.io.ImageFiles;
import texsynth.ops.Channels;
import texsynth.ops.HybridSettings;
import texsynth.ops.PatchSettings;
import texsynth.ops.QuiltingSettings;
import texsynth.ops.Textures;
import texsynth.run.Rng;

/**
 * Seam error of the three joins, on one fixed grid, in the bands where patches overlap. "Mismatch" is the distance from
 * 5 x 5 blocks to their nearest in the sample, over the blocks' own squared gradients, so that blur cannot lower it.
 * "Detail" is the bands' squared gradients over those between the bands: 1 is right, less is blur, more is edges. A
 * blurred cut is the control, which a fair measure must rank below the cut.
 */
final class HybridBenchmark {
    private static final int SIDE = 256;
    private static final int PATCH = 32;
    private static final int OVERLAP = 6;
    private static final int BLOCK = 5;
    private static final int BLOCKS = 1500;
    private static final List<String> JOINS = List.of("hybrid", "cut", "feather", "blurred cut");

    private HybridBenchmark() {}

    static void run(Bench bench) throws IOException {
        Bench.print("mismatch/detail\t%s", String.join("\t", JOINS));
        List<Path> files;
        try (Stream<Path> listed = Files.list(bench.data("textures"))) {
            files = listed.sorted().toList();
        }
        double[][] means = new double[JOINS.size()][2];
        for (Path file : files) {
            ImageProcessor sample = ImageFiles.read(file).getProcessor().convertToFloat();
            StringBuilder line = new StringBuilder(file.getFileName().toString());
            for (int join = 0; join < JOINS.size(); join++) {
                double[] scores = score(sample, synthesize(sample, JOINS.get(join)));
                line.append(String.format(Locale.ROOT, "\t%.3f/%.2f", scores[0], scores[1]));
                means[join][0] += scores[0] / files.size();
                means[join][1] += scores[1] / files.size();
            }
            Bench.print("%s", line);
        }
        for (int join = 0; join < JOINS.size(); join++) {
            Bench.print("mean of %s: mismatch %.3f, detail %.2f", JOINS.get(join), means[join][0], means[join][1]);
        }
    }

    private static float[] synthesize(ImageProcessor sample, String join) {
        PatchSettings<?> settings = join.equals("hybrid")
                ? new HybridSettings().patchTolerance(1)
                : new QuiltingSettings().feather(join.equals("feather"));
        Img<FloatType> image = ArrayImgs.floats((float[]) sample.getPixels(), sample.getWidth(), sample.getHeight());
        float[] made = new float[SIDE * SIDE];
        Textures.synthesize(
                        Channels.of(image),
                        settings.patch(PATCH).overlap(OVERLAP).size(SIDE, SIDE))
                .writeTo(Channels.of(ArrayImgs.floats(made, SIDE, SIDE)));
        if (join.equals("blurred cut")) {
            FloatProcessor blurred = new FloatProcessor(SIDE, SIDE, made.clone());
            blurred.convolve3x3(new int[] {1, 2, 1, 2, 4, 2, 1, 2, 1});
            IntStream.range(0, made.length).filter(HybridBenchmark::inBand).forEach(i -> made[i] = blurred.getf(i));
        }
        return made;
    }

    /** A seam lies on one side of a grid line or the other, by which patch came later. */
    private static boolean inBand(int pixel) {
        return (pixel % SIDE + OVERLAP) % PATCH < 2 * OVERLAP || (pixel / SIDE + OVERLAP) % PATCH < 2 * OVERLAP;
    }

    private static double[] score(ImageProcessor sample, float[] made) {
        int toCenter = BLOCK / 2 * (SIDE + 1);
        int[] corners = IntStream.range(0, (SIDE - BLOCK) * SIDE)
                .filter(i -> i % SIDE < SIDE - BLOCK)
                .toArray();
        int[] band = Arrays.stream(corners).filter(i -> inBand(i + toCenter)).toArray();
        float[][] shifted = shifts(sample);
        double distance = 0;
        double gradients = 0;
        for (int corner : new Rng(1).choose(band, BLOCKS)) {
            float[] distances = new float[shifted[0].length];
            for (int k = 0; k < shifted.length; k++) {
                int pixel = corner + k / BLOCK * SIDE + k % BLOCK;
                Vectors.addSquaredDifference(distances, shifted[k], made[pixel], 1);
                gradients += gradient(made, pixel);
            }
            float least = Float.POSITIVE_INFINITY;
            for (float candidate : distances) {
                least = candidate < least ? candidate : least;
            }
            distance += least;
        }
        double[] detail = new double[2];
        for (int pixel : corners) {
            detail[inBand(pixel) ? 0 : 1] += gradient(made, pixel);
        }
        long inBands = Arrays.stream(corners).filter(HybridBenchmark::inBand).count();
        return new double[] {distance / gradients, detail[0] / inBands / (detail[1] / (corners.length - inBands))};
    }

    /** For each place in a block, its value in all the sample's blocks. */
    private static float[][] shifts(ImageProcessor sample) {
        int columns = sample.getWidth() - BLOCK + 1;
        float[][] shifted = new float[BLOCK * BLOCK][columns * (sample.getHeight() - BLOCK + 1)];
        for (int k = 0; k < shifted.length; k++) {
            for (int i = 0; i < shifted[k].length; i++) {
                shifted[k][i] = sample.getf(i % columns + k % BLOCK, i / columns + k / BLOCK);
            }
        }
        return shifted;
    }

    private static double gradient(float[] made, int pixel) {
        return Math.pow(made[pixel + 1] - made[pixel], 2) + Math.pow(made[pixel + SIDE] - made[pixel], 2);
    }
}
