package texsynth.destripe.lines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import texsynth.destripe.plane.ChannelRanges;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.LayeredPlane;
import texsynth.destripe.plane.Response;
import texsynth.destripe.plane.Tile;
import texsynth.run.Job;

/**
 * Damage that runs the whole length of rows, or of columns: uneven gain, the streaks that leveling leaves in scanning
 * probe images, and dead lines. It is measured over the whole plane, a strip at a time, and then taken from each tile.
 */
public final class LineOffsets {
    /** The response is fitted to this many of the largest steps. */
    private static final int TELLING_STEPS = 48;

    private static final int FITTING_ROUNDS = 6;
    /** In standard errors of the slope. */
    private static final double DOUBT = 2;
    /** Dividing by a lower gain would only amplify noise. */
    private static final float LEAST_TRANSMISSION = 0.25f;
    /** How many lines away a clipped pixel looks for one that is not. */
    private static final int CLIPPED_REACH = 3;

    public final Response[] responses;

    private final int axis;
    private final int length;
    private final LineProfile[] profiles;
    private LineSteps[] steps;

    /** @param axis the one that the lines run along */
    public LineOffsets(LayeredPlane plane, int axis, ChannelRanges ranges, DamageCriteria criteria, Job job) {
        this.axis = axis;
        length = plane.shape().size(axis);
        responses = ranges.priors();
        profiles = new LineProfile[plane.channels()];
        steps = LineSteps.measure(plane, axis, responses, ranges, job);
        Arrays.setAll(profiles, c -> new LineProfile(steps[c], criteria));
        if (hasStripes()) {
            Arrays.setAll(responses, c -> fitResponse(plane, c, ranges));
            steps = LineSteps.measure(plane, axis, responses, ranges, job);
            Arrays.setAll(profiles, c -> new LineProfile(steps[c], criteria));
        }
    }

    public static double degreesOf(int axis) {
        return 90 * axis;
    }

    public double degrees() {
        return degreesOf(axis);
    }

    public boolean hasStripes() {
        return Arrays.stream(profiles).anyMatch(profile -> !profile.isZero());
    }

    public int deadLines() {
        return (int) IntStream.range(0, steps[0].dead.length)
                .filter(line -> Arrays.stream(steps).anyMatch(channel -> channel.dead[line] != null))
                .count();
    }

    /** Gauss-Newton steps on the slope, from the lines whose offset differs most from that of the line before. */
    private Response fitResponse(LayeredPlane plane, int channel, ChannelRanges ranges) {
        float[] offsets = profiles[channel].offsets;
        float[][][] pairs = IntStream.range(1, offsets.length)
                .boxed()
                .filter(i -> offsets[i] != offsets[i - 1]
                        && steps[channel].dead[i] == null
                        && steps[channel].dead[i - 1] == null)
                .sorted(Comparator.comparingDouble(i -> -Math.abs(offsets[i] - offsets[i - 1])))
                .limit(TELLING_STEPS)
                .map(i -> LineSteps.read(plane, axis, i - 1, 2)[channel])
                .toArray(float[][][]::new);
        Response response = responses[channel];
        LineFit fit = new LineFit(length);
        double[] sums = new double[2];
        for (int round = 0; round < FITTING_ROUNDS; round++) {
            Arrays.fill(sums, 0);
            for (float[][] pair : pairs) {
                if (fit.fit(pair[0], pair[1], response, ranges.lowest[channel], ranges.highest[channel])) {
                    fit.addSlopeEquation(response, sums);
                }
            }
            response = sums[1] > 0 ? response.withSlope(response.slope + sums[0] / sums[1]) : response;
        }
        // The slope is applied to the brightest objects too, so only as much of it counts as is beyond doubt.
        return response.withSlope(response.slope - DOUBT / Math.sqrt(sums[1]));
    }

    public void subtractFrom(Tile tile) {
        boolean[] leveled = tile.opaque.marked.clone();
        for (int c = 0; c < profiles.length; c++) {
            if (!profiles[c].isZero() || Arrays.stream(steps[c].dead).anyMatch(Objects::nonNull)) {
                Field before = tile.channels[c];
                tile.channels[c] = leveled(tile, c, leveled);
                boundClipped(tile, c, before);
            }
        }
    }

    private Field leveled(Tile tile, int channel, boolean[] leveled) {
        Field field = tile.channels[channel].copy();
        Response response = responses[channel];
        for (int y = 0, i = 0; y < tile.height; y++) {
            for (int x = 0; x < tile.width; x++, i++) {
                int line = axis == 0 ? tile.top + y : tile.left + x;
                float position = ((axis == 0 ? tile.left + x : tile.top + y) + 0.5f) * 2 / length - 1;
                float offset = profiles[channel].offsets[line] + profiles[channel].tilts[line] * position;
                float[] dead = steps[channel].dead[line];
                if (dead != null && tile.known.marked[i]) {
                    // Where two dead lines cross, the first has leveled the pixel.
                    field.values[i] -= leveled[i] ? 0 : dead[0] + dead[1] * position;
                    tile.opaque.marked[i] = true;
                }
                float transmission = Math.max(LEAST_TRANSMISSION, 1 + offset * response.slope);
                field.values[i] -= tile.known.marked[i] ? offset * response.gainAt(field.values[i]) / transmission : 0;
            }
        }
        return field;
    }

    /** A clipped pixel hides how far it was pushed, so it is moved no further than its neighbors suggest. */
    private void boundClipped(Tile tile, int channel, Field before) {
        float[] after = tile.channels[channel].values;
        int stride = axis == 0 ? tile.width : 1;
        int lines = axis == 0 ? tile.height : tile.width;
        for (int i = 0; i < after.length; i++) {
            if (tile.isClipped(channel, i) && !tile.opaque.marked[i]) {
                int line = i / stride % lines;
                float sum = 0;
                int count = 0;
                for (int k = Math.max(-CLIPPED_REACH, -line); k <= Math.min(CLIPPED_REACH, lines - 1 - line); k++) {
                    int near = i + k * stride;
                    if (tile.known.marked[near] && !tile.isClipped(channel, near)) {
                        sum += after[near];
                        count++;
                    }
                }
                float old = before.values[i];
                float guess = count < 2 ? old : sum / count;
                after[i] = Math.max(Math.min(old, after[i]), Math.min(Math.max(old, after[i]), guess));
            }
        }
    }
}
