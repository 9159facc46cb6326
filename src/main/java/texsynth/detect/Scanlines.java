package texsynth.detect;

import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/**
 * Finds scars and dropped lines, along rows and along columns. A scar is a band that steps away from the line before
 * it and back to the line after it, more abruptly than the lines nearby differ. A dropped line holds one value while
 * its neighbors vary. Each pixel adds bounded evidence for or against, so only long runs gather enough.
 */
public final class Scanlines {
    private static final int MAX_HEIGHT = 5;
    private static final int MAX_HEIGHT_AT_BORDER = 2;
    private static final int SHORTEST = 8;
    private static final int SMOOTHING = 4;
    private static final int MAX_REPEATS = 3;
    private static final int LONGEST_GAP = 4;

    /** In standard deviations of the channel. Keeps rounding in noise-free images from counting as steps. */
    private static final float LEAST_ROUGHNESS = 0.01f;

    private static final float MOST_FOR = 2;
    private static final float MOST_AGAINST = -2;

    /** At the middle sensitivity: how many times the nearby differences a scar must step, and over how many pixels. */
    private static final double LEAST_STEP = 1.5;

    private static final int USUAL_RUN = 16;

    /** In a narrow image, a run over this share of the line is enough. */
    private static final double LONGEST_RUN_SHARE = 0.75;

    private static final int LINES_IN_STRIP = 256;

    /** More than a band and the lines that it is compared with. */
    private static final int STRIP_MARGIN = 12;

    private static final int BYTES_PER_PIXEL = 28;

    private final int length;
    private final int lines;
    private final int along;
    private final int across;
    private final boolean[] usable;
    private final float leastStep;
    private final float enough;
    private final float[][] values;

    /** The difference from the line before, or NaN where either pixel is missing. */
    private final float[][] steps;

    /** The size of the steps, averaged along the line. */
    private final float[][] roughness;

    /** Whether a line differs from the one before. In an enlarged image many do not. */
    private final boolean[] isNew;

    private Scanlines(Sample plane, int axis, double sensitivity) {
        length = plane.shape().size(axis);
        lines = plane.shape().size(1 - axis);
        along = plane.shape().stride(axis);
        across = plane.shape().stride(1 - axis);
        usable = plane.usable.marked;
        double strictness = StrictMath.pow(2, 1 - sensitivity / 50);
        leastStep = (float) (LEAST_STEP * strictness);
        enough = (float) (MOST_FOR
                * Math.max(SHORTEST, Math.min(USUAL_RUN * Math.sqrt(strictness), LONGEST_RUN_SHARE * length)));
        values = new float[lines][length];
        steps = new float[lines][length];
        roughness = new float[lines][length];
        isNew = new boolean[lines];
    }

    /**
     * The usable pixels of a 2D sample that lie on a scar or a dropped line in any channel.
     *
     * @param sensitivity from 0 to 100; a higher one marks more
     */
    public static Mask find(Sample plane, double sensitivity, Job job) {
        Mask found = new Mask(plane.shape());
        for (int axis = 0; axis < 2; axis++) {
            addAlong(axis, plane, sensitivity, found, job.part(axis / 2.0, (axis + 1) / 2.0));
        }
        return found.and(plane.usable);
    }

    /** As a {@link Detector}: the same finds, from strips of whole lines. */
    public static PixelSet inStrips(ImageView plane, PixelSet excluded, double sensitivity, Job job) {
        PlaneReader reader = new PlaneReader(plane, excluded, job);
        Shape shape = plane.shape();
        PixelSet found = PixelSet.empty(shape);
        for (int axis : new int[] {0, 1}) {
            Shape strip = shape.withSize(1 - axis, LINES_IN_STRIP);
            Tiling strips = new Tiling(shape, strip.size(0), strip.size(1), STRIP_MARGIN);
            Job part = job.part(axis / 2.0, (axis + 1) / 2.0);
            found = found.union(strips.search(4.0 * plane.channels() + BYTES_PER_PIXEL, part, box -> {
                Sample sample = reader.read(box, job);
                Mask marks = new Mask(box.shape);
                addAlong(axis, sample, sensitivity, marks, job.aside());
                return marks.and(sample.usable);
            }));
        }
        return found;
    }

    private static void addAlong(int axis, Sample plane, double sensitivity, Mask found, Job job) {
        if (plane.shape().size(axis) >= SHORTEST && plane.shape().size(1 - axis) >= 3) {
            Scanlines scan = new Scanlines(plane, axis, sensitivity);
            Mask scars = new Mask(plane.shape());
            int channels = plane.raster.channels;
            for (int c = 0; c < channels; c++) {
                scan.read(plane.raster, c, job);
                scan.mark(scars, job.part((double) c / channels, (c + 1.0) / channels));
            }
            scan.addBridged(scars, found);
        }
    }

    private void read(Raster raster, int channel, Job job) {
        for (int y = 0; y < lines; y++) {
            job.checkCancelled();
            isNew[y] = false;
            for (int x = 0; x < length; x++) {
                int pixel = x * along + y * across;
                values[y][x] = usable[pixel] ? raster.get(pixel, channel) : Float.NaN;
                steps[y][x] = y == 0 ? Float.NaN : values[y][x] - values[y - 1][x];
                isNew[y] |= Math.abs(steps[y][x]) > 0;
            }
            averageSizes(steps[y], roughness[y]);
        }
    }

    private void averageSizes(float[] line, float[] means) {
        double sum = 0;
        int count = 0;
        for (int x = -SMOOTHING; x < length; x++) {
            if (x + SMOOTHING < length && !Float.isNaN(line[x + SMOOTHING])) {
                sum += Math.abs(line[x + SMOOTHING]);
                count++;
            }
            if (x > SMOOTHING && !Float.isNaN(line[x - SMOOTHING - 1])) {
                sum -= Math.abs(line[x - SMOOTHING - 1]);
                count--;
            }
            if (x >= 0) {
                means[x] = count == 0 ? 0 : (float) (sum / count);
            }
        }
    }

    private void mark(Mask found, Job job) {
        float[] offsets = new float[length];
        float[] evidence = new float[length];
        for (int done = 0; done < lines; done++) {
            job.progress((double) done / lines);
            // The first line comes last, when it is known whether the step beside it belongs to another band.
            int top = (done + 1) % lines;
            for (int height = 1; height <= MAX_HEIGHT && top + height <= lines; height++) {
                boolean atBorder = top == 0 || top + height == lines;
                if (height + 2 > lines || atBorder && height > MAX_HEIGHT_AT_BORDER) {
                    continue;
                }
                measureOffsets(top, top + height, offsets);
                for (int x = 0; atBorder && x < length; x++) {
                    offsets[x] = found.marked[x * along + (top == 0 ? height : top - 1) * across] ? 0 : offsets[x];
                }
                for (int sign = -1; sign <= 1; sign += 2) {
                    for (int x = 0; x < length; x++) {
                        evidence[x] = bounded(sign * offsets[x] - leastStep);
                    }
                    markRuns(evidence, top, height, found);
                }
                if (weighFlatness(top, top + height, evidence)) {
                    markRuns(evidence, top, height, found);
                }
            }
        }
    }

    /** The lesser of the steps into and out of a band, over the roughness around it; 0 if they go the same way. */
    private void measureOffsets(int top, int end, float[] offsets) {
        // At the border one step has to stand for both, so it counts half.
        boolean hasBoth = top > 0 && end < lines;
        float[] into = steps[top > 0 ? top : end];
        float[] out = steps[end < lines ? end : top];
        float[] before = top > 1 ? roughnessFrom(top - 1, -1) : roughnessFrom(end + 1, 1);
        float[] after = end + 1 < lines ? roughnessFrom(end + 1, 1) : roughnessFrom(top - 1, -1);
        // A smooth ridge goes on rising inside the band, where a scar is level.
        float[] first = end - top > 2 ? roughness[top + 1] : before;
        float[] last = end - top > 2 ? roughness[end - 1] : after;
        for (int x = 0; x < length; x++) {
            float rise = hasBoth ? into[x] : into[x] / 2;
            float fall = hasBoth ? -out[x] : rise;
            float lesser = 0.5f * (Math.abs(rise + fall) - Math.abs(rise - fall));
            float agreed = 0.5f * (lesser + Math.abs(lesser));
            float around = 0.5f * Math.max(before[x] + after[x], first[x] + last[x]);
            offsets[x] = Math.copySign(agreed, rise) / (around + LEAST_ROUGHNESS);
        }
    }

    /** The roughness of the first line in a direction that is no mere repeat. */
    private float[] roughnessFrom(int line, int direction) {
        for (int i = 0, y = line; i <= MAX_REPEATS && y >= 0 && y < lines; i++, y += direction) {
            if (isNew[y]) {
                return roughness[y];
            }
        }
        return roughness[0];
    }

    /** Evidence that a band is constant between lines that are not. Returns whether there is enough to look at. */
    private boolean weighFlatness(int top, int end, float[] evidence) {
        float[] first = values[top];
        float[] last = values[end - 1];
        float[] before = values[top > 0 ? top - 1 : end];
        float[] after = values[end < lines ? end : top - 1];
        // At the border, a constant line that the slope leads to is no dropped one.
        float[] slope = top == 0 ? steps[end + 1] : end == lines ? steps[top - 1] : null;
        float total = 0;
        for (int x = 0; x < length; x++) {
            int beside = x == 0 ? 1 : x - 1;
            evidence[x] = -enough;
            if (first[x] == first[beside] && first[x] == last[x]) {
                boolean othersVary = Math.abs(before[x] - before[beside]) > 0 && Math.abs(after[x] - after[beside]) > 0;
                boolean isApart = (before[x] - first[x]) * (after[x] - first[x]) > 0;
                isApart &= slope == null || Math.abs(before[x] - first[x]) > 1.5f * Math.abs(slope[x]);
                evidence[x] = othersVary && isApart ? MOST_FOR / 2 : 0;
                total += evidence[x];
            }
        }
        return total >= enough;
    }

    /** Copies marks, and closes the short gaps that a scar leaves where it flips from high to low. */
    private void addBridged(Mask scars, Mask found) {
        for (int y = 0; y < lines; y++) {
            for (int x = 0, last = -1; x < length; x++) {
                if (scars.marked[x * along + y * across]) {
                    for (int i = last >= 0 && x - last <= LONGEST_GAP + 1 ? last : x; i <= x; i++) {
                        found.marked[i * along + y * across] = true;
                    }
                    last = x;
                }
            }
        }
    }

    /** A missing pixel ends no run, and starts none. */
    private static float bounded(float evidence) {
        if (Float.isNaN(evidence)) {
            return 0;
        }
        return evidence < MOST_AGAINST ? MOST_AGAINST : evidence > MOST_FOR ? MOST_FOR : evidence;
    }

    /** Marks the stretches of a band whose evidence adds up to enough. */
    private void markRuns(float[] evidence, int top, int height, Mask found) {
        int start = 0;
        int end = 0;
        float sum = 0;
        float best = 0;
        for (int x = 0; x <= length; x++) {
            sum = x < length ? sum + evidence[x] : 0;
            if (sum > best) {
                best = sum;
                end = x + 1;
            }
            if (sum <= 0 || sum < best - enough) {
                for (int i = start; best >= enough && i < end; i++) {
                    for (int y = top; y < top + height; y++) {
                        found.marked[i * along + y * across] = true;
                    }
                }
                start = x + 1;
                sum = 0;
                best = 0;
            }
        }
    }
}
