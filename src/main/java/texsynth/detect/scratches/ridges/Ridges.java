package texsynth.detect.scratches.ridges;

import java.util.ArrayList;
import java.util.List;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.run.Job;

/** Evidence for lines of about one width, in units of the texture's own contrast around them. */
public final class Ridges {
    private static final int CELL = 8;
    /** Keeps rounding steps in flat areas from counting as contrast. */
    private static final float LEAST_CONTRAST = 0.03f;

    private static final float AHEAD = 3;
    private static final float SEED_TURN = 0.11f;
    private static final float SEED_EVIDENCE = 0.32f;

    /** How far from a line's middle its surroundings are read. */
    public final float reach;

    public final InterpolatedPlane smooth;

    private final int columns;
    private final float[] contrast;

    /** A place and direction from which a line may be followed. */
    static final class Seed {
        float x;
        float y;
        float dx;
        float dy;
        float evidence;
    }

    public Ridges(InterpolatedPlane plane, double sigma, float reach) {
        this.reach = reach;
        smooth = plane.blurred(sigma);
        columns = (plane.width + CELL - 1) / CELL;
        contrast = contrasts(new Shape(columns, (plane.height + CELL - 1) / CELL));
    }

    private float[] contrasts(Shape cells) {
        Raster sums = new Raster(cells, 2);
        int step = Math.round(reach);
        int width = smooth.width;
        float[] v = smooth.values;
        for (int y = 0; y + step < smooth.height; y += 2) {
            for (int x = 0; x + step < width; x += 2) {
                int i = y * width + x;
                float change = Math.abs(v[i + step] - v[i]) + Math.abs(v[i + step * width] - v[i]);
                if (!Float.isNaN(change)) {
                    int cell = (y + step / 2) / CELL * columns + (x + step / 2) / CELL;
                    sums.values[2 * cell] += change;
                    sums.values[2 * cell + 1] += 2;
                }
            }
        }
        Raster local = Filters.blurPlanes(sums, 1, Edge.MIRROR);
        float[] means = new float[cells.count()];
        for (int cell = 0; cell < means.length; cell++) {
            means[cell] = LEAST_CONTRAST + local.get(cell, 0) / Math.max(1, local.get(cell, 1));
        }
        return means;
    }

    /**
     * How clearly a point stands out from both sides of a line through it, from -0.5 to 1. The bound makes a faint
     * line that never breaks count for more than a chain of bright spots.
     *
     * @param sign 1 for bright lines and -1 for dark ones
     */
    float evidence(float x, float y, float dx, float dy, int sign) {
        float middle = smooth.at(x, y);
        float left = sign * (middle - smooth.at(x - reach * dy, y + reach * dx));
        float right = sign * (middle - smooth.at(x + reach * dy, y - reach * dx));
        float change = Math.abs(middle - smooth.at(x + AHEAD * dx, y + AHEAD * dy));
        if (Float.isNaN(left + right + change)) {
            return 0;
        }
        float rise = 0.35f * (left + right) - 0.25f * Math.abs(left - right);
        float doubt = 0.25f * contrast[(int) y / CELL * columns + (int) x / CELL] + 1.5f * change;
        float share = rise / (Math.abs(rise) + doubt);
        return 0.75f * share + 0.25f * Math.abs(share);
    }

    /** At most one seed for each cell of a coarse grid, the clearest first. */
    List<Seed> seeds(int sign, Job job) {
        List<Seed> seeds = new ArrayList<>();
        for (int cell = 0; cell < contrast.length; cell++) {
            if (cell % 256 == 0) {
                job.checkCancelled();
            }
            Seed seed = sharpest(cell % columns * CELL, cell / columns * CELL, sign);
            if (seed != null && aim(seed, sign) > SEED_EVIDENCE) {
                seeds.add(seed);
            }
        }
        seeds.sort((a, b) -> Float.compare(b.evidence, a.evidence));
        return seeds;
    }

    /** The cell's pixel that curves most across one direction and least along it, or null. */
    private Seed sharpest(int left, int top, int sign) {
        int h = Math.round(0.55f * reach);
        int down = h * smooth.width;
        int stride = h > 2 ? 2 : 1;
        float[] v = smooth.values;
        Seed seed = new Seed();
        for (int y = Math.max(h, top); y < Math.min(top + CELL, smooth.height - h); y += stride) {
            for (int x = Math.max(h, left); x < Math.min(left + CELL, smooth.width - h); x += stride) {
                int i = y * smooth.width + x;
                float xx = sign * (2 * v[i] - v[i - h] - v[i + h]);
                float yy = sign * (2 * v[i] - v[i - down] - v[i + down]);
                if (xx + yy > seed.evidence) {
                    float xy = sign * 0.6f * (v[i + h - down] + v[i - h + down] - v[i + h + down] - v[i - h - down]);
                    float strength = Math.min(xx + yy, (float) Math.sqrt((xx - yy) * (xx - yy) + xy * xy));
                    if (strength > seed.evidence) {
                        seed.evidence = strength;
                        seed.x = x;
                        seed.y = y;
                        seed.dx = yy - xx;
                        seed.dy = -xy;
                    }
                }
            }
        }
        // So far the direction is held at twice its angle.
        double angle = StrictMath.atan2(seed.dy, seed.dx) / 2;
        seed.dx = (float) StrictMath.cos(angle);
        seed.dy = (float) StrictMath.sin(angle);
        return seed.evidence > 0 ? seed : null;
    }

    /** Turns a seed to the nearby direction with the most evidence along a short stretch, and returns that. */
    private float aim(Seed seed, int sign) {
        float firstX = seed.dx;
        float firstY = seed.dy;
        seed.evidence = 0;
        for (int turn = -2; turn <= 2; turn++) {
            float slope = turn * SEED_TURN;
            float norm = (float) Math.sqrt(1 + slope * slope);
            float dx = (firstX - slope * firstY) / norm;
            float dy = (firstY + slope * firstX) / norm;
            float sum = 0;
            for (int i = 1; i <= 5 && sum >= 0.4f * (i - 1); i++) {
                float along = i * (2 + 0.3f * reach);
                sum += evidence(seed.x + along * dx, seed.y + along * dy, dx, dy, sign);
                sum += evidence(seed.x - along * dx, seed.y - along * dy, dx, dy, sign);
            }
            if (sum / 10 > seed.evidence) {
                seed.evidence = sum / 10;
                seed.dx = dx;
                seed.dy = dy;
            }
        }
        return seed.evidence;
    }
}
