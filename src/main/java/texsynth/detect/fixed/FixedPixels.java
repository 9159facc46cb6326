package texsynth.detect.fixed;

import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.statistics.Quantiles;
import texsynth.grid.statistics.Sampling;

/**
 * Finds a sensor's bad pixels, alone or in clumps of up to four. One is stuck if it keeps its value while those around
 * it change. One is hot or cold if, in nearly every frame, it lies far beyond most of its neighbors, and they do not
 * rise toward it as they would around a point of the specimen.
 */
final class FixedPixels {
    /** At the middle sensitivity: the departure in the median frame, over the spread of all departures there. */
    private static final double LEAST_DEPARTURE = 8;

    /** The same departure, over the roughness of the neighbors in the median frame. */
    private static final double LEAST_CONTRAST = 5;

    /** In this share of the frames, a pixel departs by at least half as much. */
    private static final double LEAST_PERSISTENCE = 0.75;

    /** The chance that a sound pixel keeps its value, as often as its neighbors do, must be below this. */
    private static final double STUCK_BY_CHANCE = 1e-9;

    private static final int PROBES = 4096;
    private static final int REACH = 2;
    /** Of the eight neighbors in order of value: so many at each end may be bad themselves. */
    private static final int OTHERS_IN_CLUMP = 3;

    private final TileSeries series;
    private final Shape shape;
    private final int channel;
    private final float[] median;
    private final int[] around;
    private final float[] neighbors = new float[8];

    private FixedPixels(TileSeries series, Raster median, int channel) {
        this.series = series;
        this.channel = channel;
        this.median = median.channel(channel);
        shape = series.shape;
        int width = shape.size(0);
        around = new int[] {-1, 1, -width, width, -width - 1, -width + 1, width - 1, width + 1};
    }

    static void mark(TileSeries series, double strictness, Mask found) {
        Raster median = series.median();
        for (int c = 0; c < median.channels && Math.min(median.shape.size(0), median.shape.size(1)) > 1; c++) {
            new FixedPixels(series, median, c).mark(strictness, found);
        }
    }

    private void mark(double strictness, Mask found) {
        double least = strictness * LEAST_DEPARTURE * spreadOfDepartures();
        for (int at = 0; at < median.length; at++) {
            float departure = departure(median, 1, 0, at);
            boolean standsOut = Math.abs(departure) > least
                    && Math.abs(departure) > strictness * LEAST_CONTRAST * roughness(at, departure)
                    && persists(at, departure);
            found.marked[at] |= standsOut || departure != 0 && isStuck(at);
        }
    }

    /** From the mean size, since most departures are 0 where the noise is less than one step of the values. */
    private double spreadOfDepartures() {
        int[] probes = Sampling.stratified(median.length, PROBES);
        float[] sizes = new float[probes.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(departure(median, 1, 0, probes[i]));
        }
        float most = Quantiles.of(sizes, 0.98);
        double sum = 0;
        for (float size : sizes) {
            sum += Math.min(size, most) * Math.min(size, most);
        }
        return Math.sqrt(sum / sizes.length);
    }

    /** How far a pixel lies beyond the middle two of its neighbors. */
    private float departure(float[] values, int channels, int offset, int at) {
        for (int i = 0; i < around.length; i++) {
            float value = values[neighbor(at, i, 1) * channels + offset];
            int j = i;
            for (; j > 0 && neighbors[j - 1] > value; j--) {
                neighbors[j] = neighbors[j - 1];
            }
            neighbors[j] = value;
        }
        float own = values[at * channels + offset];
        float high = neighbors[around.length - 1 - OTHERS_IN_CLUMP];
        return own > high ? own - high : own < neighbors[OTHERS_IN_CLUMP] ? own - neighbors[OTHERS_IN_CLUMP] : 0;
    }

    /** Beyond the top or the bottom, the opposite neighbor stands in. */
    private int neighbor(int at, int direction, int distance) {
        int other = at + distance * around[direction];
        return other >= 0 && other < median.length ? other : Math.floorMod(2 * at - other, median.length);
    }

    /**
     * How much the neighbors differ from the pixels behind them, leaving out those of a clump; infinite if the
     * departure goes on behind one, as it does along a line or an edge.
     */
    private float roughness(int at, float departure) {
        float sum = 0;
        int count = 0;
        for (int i = 0; i < around.length; i++) {
            float near = median[neighbor(at, i, 1)];
            float far = median[neighbor(at, i, REACH)];
            if ((median[at] - near) / departure > 0.25f) {
                sum += Math.abs(near - far);
                count++;
            } else if ((median[at] - far) / departure < 0.5f) {
                return Float.POSITIVE_INFINITY;
            }
        }
        return sum / count;
    }

    private boolean persists(int at, float departure) {
        int count = 0;
        for (Raster frame : series.frames) {
            count += departure(frame.values, frame.channels, channel, at) / departure > 0.3f ? 1 : 0;
        }
        return count >= LEAST_PERSISTENCE * series.frames.size();
    }

    private boolean isStuck(int at) {
        int pairs = series.frames.size() - 1;
        if (repeats(at) < pairs) {
            return false;
        }
        int repeats = 0;
        for (int i = 0; i < around.length; i++) {
            repeats += repeats(neighbor(at, i, 1)) + repeats(neighbor(at, i, REACH));
        }
        return StrictMath.pow((repeats + 1.0) / (2 * around.length * pairs + 1), pairs) < STUCK_BY_CHANCE;
    }

    /** How often a pixel has the value that it had in the frame before. */
    private int repeats(int at) {
        int count = 0;
        for (int k = 1; k < series.frames.size(); k++) {
            count += series.frames.get(k).get(at, channel)
                            == series.frames.get(k - 1).get(at, channel)
                    ? 1
                    : 0;
        }
        return count;
    }
}
