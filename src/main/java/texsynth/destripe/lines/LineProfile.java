package texsynth.destripe.lines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.destripe.plane.Series;
import texsynth.grid.statistics.Quantiles;

/**
 * The damage on each line of one channel, as an offset and a tilt: {@link RandomOffsets}, and bands of lines that step
 * away from their surroundings and back.
 */
final class LineProfile {
    /** Half the window of the running median. Bands are narrower than this, and a single step is left alone. */
    private static final int REACH = 20;
    /** A band must stand this many times as far from the running median as most lines do. */
    private static final float LEAST_PROMINENCE = 4;
    /** And its steps must be this many times what their fits leave. A real edge is too ragged for that. */
    private static final float LEAST_EXACTNESS = 2.5f;

    final float[] offsets;
    final float[] tilts;

    private final LineSteps steps;
    private final DamageCriteria criteria;
    /** The sums of the steps, less the random offsets. */
    private final float[] rest;

    LineProfile(LineSteps steps, DamageCriteria criteria) {
        this.steps = steps;
        this.criteria = criteria;
        offsets = RandomOffsets.of(steps, criteria);
        tilts = new float[offsets.length];
        rest = Series.sum(steps.offsets, offsets, -1);
        addBands(aboveMedian(rest), aboveMedian(steps.tilts));
    }

    boolean isZero() {
        return Series.meanSquare(offsets) + Series.meanSquare(tilts) == 0;
    }

    private void addBands(float[] offset, float[] tilt) {
        float[] sizes = new float[offset.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = size(offset[i], tilt[i]);
        }
        float least = LEAST_PROMINENCE * criteria.factor * Quantiles.median(sizes);
        boolean[] done = new boolean[sizes.length];
        IntStream.range(0, sizes.length)
                .filter(line -> sizes[line] > least)
                .boxed()
                .sorted(Comparator.comparingDouble(line -> -sizes[line]))
                .forEachOrdered(peak -> {
                    if (!done[peak]) {
                        addBand(offset, tilt, peak, done);
                    }
                });
    }

    private void addBand(float[] offset, float[] tilt, int peak, boolean[] done) {
        int first = end(offset, tilt, peak, -1);
        int last = end(offset, tilt, peak, 1);
        Arrays.fill(done, first, last + 1, true);
        if (first > 0 && last + 1 < done.length && hasExactStep(first, peak) && hasExactStep(peak + 1, last + 1)) {
            for (int i = first; i <= last; i++) {
                offsets[i] += offset[i];
                tilts[i] += tilt[i];
                offset[i] = 0;
                tilt[i] = 0;
            }
        }
    }

    /** The last line, going one way, that still has a twentieth of the peak's offset and tilt. */
    private static int end(float[] offset, float[] tilt, int peak, int way) {
        float whole = offset[peak] * offset[peak] + tilt[peak] * tilt[peak] / 3;
        int end = peak;
        while (end + way >= 0
                && end + way < offset.length
                && offset[end + way] * offset[peak] + tilt[end + way] * tilt[peak] / 3 > whole / 20) {
            end += way;
        }
        return end;
    }

    private boolean hasExactStep(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .anyMatch(i -> size(rest[i] - rest[i - 1], steps.tilts[i] - steps.tilts[i - 1])
                        > LEAST_EXACTNESS * criteria.factor * steps.residuals[i]);
    }

    /** The root mean square of {@code offset + tilt * position}. */
    private static float size(float offset, float tilt) {
        return (float) Math.sqrt(offset * offset + tilt * tilt / 3);
    }

    /** The trend comes out first, as the sum of the median steps: on a slope, a running median would miss a band. */
    private static float[] aboveMedian(float[] values) {
        float[] steps = Series.differences(values);
        float[] level = Series.integral(Series.sum(steps, Series.runningMedian(steps, REACH), -1));
        return Series.sum(level, Series.runningMedian(level, REACH), -1);
    }
}
