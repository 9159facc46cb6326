package texsynth.bridge;

import static texsynth.bridge.Palette.SIZE;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import texsynth.grid.statistics.Sampling;

/**
 * Tells a palette from a display LUT. Files store the two alike, ImageJ opens both as 8-bit, and a LUT such as
 * Glasbey's is as unordered as any palette, so the pixels must decide: neighbors have similar values under a LUT, and
 * similar colors under a palette. In doubt it is a LUT.
 */
final class PaletteEvidence {
    /** Neighbors in a smooth LUT differ by less than this, summed over red, green and blue. */
    private static final int SMOOTH_STEP = 24;

    private static final int MOST_PIXELS = 1 << 15;
    /** The rank of unrelated neighbors. */
    private static final double CHANCE = 0.5;
    /** In standard errors, how far below chance the colors must rank. */
    private static final double SIGNIFICANT = 4;
    /** About how much one value's rank varies with whether its color lies amid the others or apart. */
    private static final double CENTRALITY_SPREAD = 0.07;
    /** The colors' rank must be below this share of the values'. */
    private static final double CLEAR_LEAD = 0.95;

    /** How often two unequal values lie side by side. */
    private final int[][] pairs = new int[SIZE][SIZE];

    private int highest;

    private PaletteEvidence(ImagePlus image) {
        int planes = image.getStackSize();
        IntStream.of(1, (1 + planes) / 2, planes)
                .distinct()
                .forEach(n -> count((byte[]) image.getStack().getPixels(n), image.getWidth()));
    }

    /** @param colors what an 8-bit image of one channel shows for each value */
    static boolean isPalette(int[] colors, ImagePlus image) {
        if (isRamp(colors)) {
            return false;
        }
        if (image.getType() == ImagePlus.COLOR_256) {
            return true;
        }
        PaletteEvidence pixels = new PaletteEvidence(image);
        return pixels.fitShortTable(colors) || pixels.followColors(colors);
    }

    private static boolean isRamp(int[] colors) {
        int jumps = 0;
        int changes = 0;
        for (int i = 1; i < colors.length; i++) {
            int step = 0;
            for (int c = 0; c < 3; c++) {
                step += Math.abs(Palette.component(colors[i], c) - Palette.component(colors[i - 1], c));
            }
            jumps += step > SMOOTH_STEP ? 1 : 0;
            changes += step > 0 ? 1 : 0;
        }
        // LUTs such as HiLo mark their ends with a jump.
        return jumps * 8 <= changes;
    }

    private void count(byte[] pixels, int width) {
        for (byte pixel : pixels) {
            highest = Math.max(highest, pixel & 0xff);
        }
        for (int pixel : Sampling.stratified(pixels.length, MOST_PIXELS)) {
            if ((pixel + 1) % width > 0) {
                countPair(pixels[pixel] & 0xff, pixels[pixel + 1] & 0xff);
            }
            if (pixel < pixels.length - width) {
                countPair(pixels[pixel] & 0xff, pixels[pixel + width] & 0xff);
            }
        }
    }

    private void countPair(int a, int b) {
        if (a != b) {
            pairs[a][b]++;
            pairs[b][a]++;
        }
    }

    /**
     * Whether the table is that of a file of fewer than 8 bits: some colors, then padding that no pixel uses. A stepped
     * LUT repeats its colors in runs.
     */
    private boolean fitShortTable(int[] colors) {
        int last = SIZE - 1;
        while (last > 0 && colors[last - 1] == colors[last]) {
            last--;
        }
        long repeats =
                IntStream.range(0, last).filter(i -> colors[i] == colors[i + 1]).count();
        return last <= SIZE / 2 && highest <= last && 2 * repeats < last;
    }

    private boolean followColors(int[] colors) {
        int[] counts =
                Arrays.stream(pairs).mapToInt(row -> IntStream.of(row).sum()).toArray();
        if (IntStream.of(counts).sum() == 0) {
            return false;
        }
        double byColor = meanRank(counts, (a, b) -> Palette.squaredDistance(colors[a], colors[b]));
        return byColor < CHANCE - SIGNIFICANT * standardError(counts)
                && byColor < CLEAR_LEAD * meanRank(counts, (a, b) -> Math.abs(a - b));
    }

    /**
     * Of the mean rank under random colors, where each kind of pair draws one uniform rank however often it occurs. The
     * few kinds of a label image can thus rank well by luck.
     */
    private double standardError(int[] counts) {
        double total = IntStream.of(counts).sum();
        double variance = 0;
        for (int a = 0; a < SIZE; a++) {
            double centrality = CENTRALITY_SPREAD * counts[a] / total;
            variance += centrality * centrality;
            for (int b = 0; b < a; b++) {
                double share = 2 * pairs[a][b] / total;
                variance += share * share / 12;
            }
        }
        return Math.sqrt(variance);
    }

    /**
     * The share of other values that are nearer to a pixel's than its neighbor's is, with ties counting half. Unlike a
     * mean distance, it gives a LUT no credit for merging values or for stretching some of them.
     */
    private double meanRank(int[] counts, IntBinaryOperator distance) {
        int total = IntStream.of(counts).sum();
        int[] distances = new int[SIZE];
        double sum = 0;
        for (int a = 0; a < SIZE; a++) {
            int from = a;
            Arrays.setAll(distances, b -> distance.applyAsInt(from, b));
            for (int b = 0; b < SIZE; b++) {
                long halves = 0;
                for (int other = 0; pairs[a][b] > 0 && other < SIZE; other++) {
                    halves += other == a ? 0 : counts[other] * (1 + Integer.signum(distances[b] - distances[other]));
                }
                sum += pairs[a][b] * halves / (2.0 * (total - counts[a]));
            }
        }
        return sum / total;
    }
}
