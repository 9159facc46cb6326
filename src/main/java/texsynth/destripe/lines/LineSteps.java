package texsynth.destripe.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.destripe.plane.ChannelRanges;
import texsynth.destripe.plane.LayeredPlane;
import texsynth.destripe.plane.Response;
import texsynth.destripe.plane.Series;
import texsynth.run.Job;

/** How each row, or each column, of one channel differs from the one before, over its whole length. */
final class LineSteps {
    /** Lines that are read at once. */
    private static final int STRIP = 64;
    /** More constant lines than this in a row are a blank area, not dead lines. */
    private static final int WIDEST_DEAD_BAND = 8;
    /** At the border, more than this are padding. */
    private static final int WIDEST_AT_BORDER = 2;

    /** An image counts as enlarged if more than one line in this many repeats the one before. */
    private static final int LINES_PER_REPEAT = 10;

    /** A dead line differs from its neighbors in more than this share of its pixels. */
    private static final double DEAD_SHARE = 0.8;

    /** The sums of the steps so far: for a fit without tilt, for its error, and for a fit with tilt. */
    final float[] levels;

    final float[] errors;
    final float[] offsets;
    final float[] tilts;
    /** What the fit of each step leaves; NaN where there was no fit. */
    final float[] residuals;
    /** For a line that holds one value while its neighbors vary: its offset and tilt against them. Otherwise null. */
    final float[][] dead;

    private final Response response;
    private final float lowest;
    private final float highest;
    private final LineFit fit;
    private final List<float[]> constantLines = new ArrayList<>();
    private float[] lastLive;
    private int repeats;

    private LineSteps(LayeredPlane plane, int axis, Response response, float lowest, float highest) {
        int count = plane.shape().size(1 - axis);
        levels = new float[count];
        errors = new float[count];
        offsets = new float[count];
        tilts = new float[count];
        residuals = new float[count];
        Arrays.fill(residuals, Float.NaN);
        dead = new float[count][];
        this.response = response;
        this.lowest = lowest;
        this.highest = highest;
        fit = new LineFit(plane.shape().size(axis));
    }

    /** @param axis the one that the lines run along */
    static LineSteps[] measure(LayeredPlane plane, int axis, Response[] responses, ChannelRanges range, Job job) {
        LineSteps[] steps = new LineSteps[responses.length];
        Arrays.setAll(steps, c -> new LineSteps(plane, axis, responses[c], range.lowest[c], range.highest[c]));
        int count = plane.shape().size(1 - axis);
        for (int first = 0; first < count; first += STRIP) {
            job.checkCancelled();
            float[][][] lines = read(plane, axis, first, Math.min(STRIP, count - first));
            for (int c = 0; c < steps.length; c++) {
                for (int i = 0; i < lines[c].length; i++) {
                    steps[c].add(first + i, lines[c][i]);
                }
            }
        }
        for (LineSteps channel : steps) {
            channel.markDead(count, null);
        }
        return steps;
    }

    /** For each channel, some neighboring lines. */
    static float[][][] read(LayeredPlane plane, int axis, int first, int count) {
        int length = plane.shape().size(axis);
        float[][] strip = axis == 0 ? plane.read(0, first, length, count) : plane.read(first, 0, count, length);
        float[][][] lines = new float[strip.length][count][length];
        int along = axis == 0 ? 1 : count;
        int across = axis == 0 ? length : 1;
        for (int c = 0; c < strip.length; c++) {
            for (int i = 0; i < count; i++) {
                float[] line = lines[c][i];
                for (int x = 0; x < length; x++) {
                    line[x] = strip[c][i * across + x * along];
                }
            }
        }
        return lines;
    }

    /** Whether many lines are copies of the one before, so that the steps between the others are the specimen's. */
    boolean isEnlarged() {
        return LINES_PER_REPEAT * repeats > levels.length;
    }

    private void add(int index, float[] line) {
        if (index > 0) {
            for (float[] sums : new float[][] {levels, errors, offsets, tilts}) {
                sums[index] = sums[index - 1];
            }
        }
        if (Series.isNearlyConstant(line)) {
            constantLines.add(constantLines.size() < WIDEST_DEAD_BAND ? line : null);
            return;
        }
        repeats += Arrays.equals(line, lastLive) ? 1 : 0;
        markDead(index, line);
        if (lastLive != null && constantLines.size() <= WIDEST_DEAD_BAND) {
            if (fit.fit(lastLive, line, response, lowest, highest)) {
                levels[index] += fit.level;
                errors[index] += fit.error;
                offsets[index] += fit.offset;
                tilts[index] += fit.tilt;
                residuals[index] = fit.residual;
            }
        }
        constantLines.clear();
        lastLive = line;
    }

    /**
     * Compares the constant lines before this one with the live lines around them.
     *
     * @param live null at the plane's end
     */
    private void markDead(int index, float[] live) {
        int count = constantLines.size();
        float[] before = lastLive != null ? lastLive : live;
        float[] after = live != null ? live : lastLive;
        int widest = lastLive != null && live != null ? WIDEST_DEAD_BAND : WIDEST_AT_BORDER;
        for (int k = 0; before != null && count <= widest && k < count; k++) {
            float[] between = Series.sum(before, Series.sum(after, before, -1), (k + 1f) / (count + 1));
            dead[index - count + k] = deadOffset(between, constantLines.get(k));
        }
    }

    /** Null unless the line differs from its neighbors nearly everywhere. */
    private float[] deadOffset(float[] neighbors, float[] line) {
        int differing = 0;
        int known = 0;
        for (int x = 0; x < line.length; x++) {
            known += Float.isNaN(line[x] - neighbors[x]) ? 0 : 1;
            differing += Math.abs(line[x] - neighbors[x]) > 0 ? 1 : 0;
        }
        boolean fits =
                fit.fit(neighbors, line, response.withSlope(0), Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY);
        return fits && differing > DEAD_SHARE * known ? new float[] {fit.offset, fit.tilt} : null;
    }
}
