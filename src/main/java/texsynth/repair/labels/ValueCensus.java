package texsynth.repair.labels;

import java.util.Arrays;
import java.util.List;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.FilledPixels;
import texsynth.run.Job;

/** Tells from an image's intact pixels whether its values are names. It stops reading as soon as it knows. */
public final class ValueCensus {
    /**
     * In a label image, this share of the pixels repeats the one before, and that of the steps leads into a flat run.
     */
    private static final double FLAT_SHARE = 0.85;

    private static final double STEPS_INTO_RUNS = 0.7;
    private static final int RUN = 3;
    private static final int ROWS_SAMPLED = 64;

    /** For each channel, its first two values; NaN while there are fewer. */
    private final double[][] pairs;

    private boolean hasMore;

    public ValueCensus(int channels) {
        pairs = new double[channels][];
        Arrays.setAll(pairs, c -> new double[] {Double.NaN, Double.NaN});
    }

    /**
     * Counts a plane's values, but for each channel's defects.
     *
     * @return false once a channel has shown more than two
     */
    public boolean add(ImageView plane, List<PixelSet> defects, Job job) {
        for (int y = 0; y < plane.shape().size(1) && !hasMore; y++) {
            Box row = row(plane.shape(), y);
            for (int c = 0; c < pairs.length; c++) {
                add(plane.read(c, row, job), PixelSet.outside(row, defects.get(c)).marked, pairs[c]);
            }
        }
        return !hasMore;
    }

    private void add(double[] values, boolean[] intact, double[] pair) {
        for (int x = 0; x < values.length && !hasMore; x++) {
            if (intact[x] && Double.isFinite(values[x]) && values[x] != pair[0] && values[x] != pair[1]) {
                hasMore = !Double.isNaN(pair[1]);
                pair[Double.isNaN(pair[0]) ? 0 : 1] = values[x];
            }
        }
    }

    /** Whether some channel has two values, and none has more. */
    public boolean isTwoValued() {
        return !hasMore && Arrays.stream(pairs).anyMatch(pair -> !Double.isNaN(pair[1]));
    }

    /** Gives each value that was made for a two-valued image the nearer of its channel's two; others stay. */
    public FilledPixels snap(FilledPixels made, int[] channels) {
        if (!isTwoValued() || made.values == null) {
            return made;
        }
        double[][] values = new double[channels.length][];
        Arrays.setAll(values, k -> {
            double[] pair = pairs[channels[k]];
            return Arrays.stream(made.values[k])
                    .map(value -> Math.abs(value - pair[1]) < Math.abs(value - pair[0]) ? pair[1] : pair[0])
                    .toArray();
        });
        return new FilledPixels(made.targets, made.sourceShape, made.sources, values).fromPlanes(made.planeSteps);
    }

    /** Whether a plane consists of flat areas that meet in steps. A dark or saturated background alone does not. */
    public static boolean looksLikeLabels(ImageView plane, PixelSet defects, Job job) {
        long pairs = 0;
        long steps = 0;
        long intoRuns = 0;
        int height = plane.shape().size(1);
        for (int y = 0; y < height; y += Math.max(1, height / ROWS_SAMPLED)) {
            Box row = row(plane.shape(), y);
            int[] labels = Arrays.stream(new Legend().read(plane, row, PixelSet.outside(row, defects), job))
                    .filter(label -> label != Legend.UNKNOWN)
                    .toArray();
            for (int x = 1; x + RUN <= labels.length; x++) {
                pairs++;
                if (labels[x] != labels[x - 1]) {
                    steps++;
                    intoRuns += labels[x + 1] == labels[x] && labels[x + RUN - 1] == labels[x] ? 1 : 0;
                }
            }
        }
        return steps > 0 && steps <= (1 - FLAT_SHARE) * pairs && intoRuns >= STEPS_INTO_RUNS * steps;
    }

    private static Box row(Shape shape, int y) {
        return new Box(shape, new int[] {0, y}, new Shape(shape.size(0), 1));
    }
}
