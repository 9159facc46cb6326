package texsynth.detect.scratches;

import java.util.Arrays;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.filter.Filters;
import texsynth.grid.statistics.Quantiles;

/** One random scratch or crack: sharp or soft, even or beaded, straight or bent, plain, furrowed, lipped or doubled. */
final class GeneratedScratch {
    /** Where it has this share of its full depth, a pixel counts as scratched. */
    private static final double MARKED = 0.2;

    private static final int FURROW_COLUMNS = 200;

    private final Dice dice;
    private final boolean crack;
    private final double width;
    private final int length;
    private final double softness;
    private final double taper;
    private final double lip;
    private final double beading;
    private final double swelling;
    private final double furrowing;
    private final float[] beads;
    private final float[] swells;
    private final float[] furrows;

    private GeneratedScratch(Dice dice, boolean plain, boolean crack) {
        this.dice = dice;
        this.crack = crack;
        width = crack ? dice.logUniform(1.2, 7) : dice.chance(0.7) ? dice.logUniform(1, 9) : dice.logUniform(8, 64);
        length = (int) (drawLength(plain) + 5 * width);
        softness = dice.chance(0.55) ? dice.uniform(0.35, 0.9) : 0.4 + width * dice.uniform(0.05, 0.35);
        taper = crack || dice.chance(0.45) ? dice.uniform(0.03, 0.3) * length : 1;
        lip = !crack && dice.chance(0.2) ? dice.uniform(0.1, 0.5) : 0;
        boolean even = !crack && dice.chance(0.45);
        beading = even ? 0 : dice.logUniform(0.04, 0.35);
        swelling = even ? 0 : dice.uniform(crack ? 0.1 : 0, crack ? 0.3 : 0.15);
        furrowing = !even && width > 6 ? dice.uniform(0, 0.3) : 0;
        beads = dice.series(length, dice.logUniform(1, 15));
        swells = dice.series(length, dice.logUniform(2, 25));
        furrows = dice.series(FURROW_COLUMNS, dice.logUniform(0.7, 3));
    }

    /** A hairline: thin, long, sharp and even. */
    private GeneratedScratch(Dice dice) {
        this.dice = dice;
        crack = false;
        width = dice.logUniform(0.8, 4);
        length = (int) dice.uniform(220, 420);
        softness = dice.uniform(0.15, 0.5);
        taper = 1;
        lip = 0;
        beading = 0;
        swelling = 0;
        furrowing = 0;
        beads = new float[length];
        swells = beads;
        furrows = new float[FURROW_COLUMNS];
    }

    /** A copy of a grainy ground with three hairlines, which are so faint that only their length gives them away. */
    static Scene hairlinesOn(Raster ground, Dice dice) {
        Scene scene = Scene.clean(ground);
        for (int count = 0; count < 3; count++) {
            GeneratedScratch scratch = new GeneratedScratch(dice);
            double depth = Mean.of(ground.values).deviation() * dice.logUniform(1.8, 5) / Math.sqrt(scratch.width);
            scratch.lay(scene, depth, dice.chance(0.5));
        }
        return scene;
    }

    private double drawLength(boolean plain) {
        return crack || dice.chance(plain ? 0.4 : 0.04) ? dice.uniform(crack ? 45 : 25, 130) : dice.uniform(120, 480);
    }

    /**
     * A copy of the ground with one to five scratches.
     *
     * @param plain whether the ground is so plain that short scratches can be told from it
     * @param cracks the share of them that are cracks
     */
    static Scene on(Raster ground, boolean plain, double cracks, Dice dice) {
        Scene scene = Scene.clean(ground);
        double covered = 0;
        for (int count = 1 + dice.random().nextInt(5); count > 0 && covered < 30; count--) {
            GeneratedScratch scratch = new GeneratedScratch(dice, plain, dice.chance(cracks));
            Raster blurred = Filters.blurPlanes(ground, Math.max(6, scratch.width / 3), Edge.MIRROR);
            double contrast = Mean.of(ground.plus(blurred, -1).values).deviation();
            // A specimen's own lines are soft, so a soft scratch has to be deeper to be told from them.
            double least = plain || scratch.softness > 0.9 || scratch.beading > 0.15 ? 3.5 : 2.2;
            scratch.lay(scene, contrast * dice.logUniform(least, plain ? 16 : 10), plain);
            covered += scratch.width;
        }
        return scene;
    }

    /** It either covers the image with an ink, or changes its brightness by a depth, perhaps in step with the light. */
    private void lay(Scene scene, double depth, boolean plain) {
        float[] ground = scene.ground().values;
        float middle = Quantiles.median(ground);
        double above = Quantiles.of(ground, 0.998) - middle;
        double below = middle - Quantiles.of(ground, 0.002);
        boolean inked = !plain && dice.chance(0.5);
        int sign = !crack && dice.chance(inked ? above * above / (above * above + below * below) : 0.45) ? 1 : -1;
        double ink = middle + sign * Math.max(sign > 0 ? above : below, 0.15) * dice.uniform(0.9, 1.3);
        double opacity = Math.min(1, dice.uniform(0.5, 1.15));
        double lit = dice.uniform(0, 0.7);
        boolean clipped = dice.chance(0.4);
        float[] image = scene.image().values;
        float[] cover = cover(scene.image().shape.size(0), scene.image().shape.size(1));
        for (int i = 0; i < image.length; i++) {
            if (cover[i] != 0) {
                double light = 1 - lit + lit * (ground[i] + 0.2) / (middle + 0.2);
                double change =
                        inked ? Math.min(1, opacity * cover[i]) * (ink - image[i]) : sign * depth * light * cover[i];
                image[i] = (float) (clipped ? Math.max(0, Math.min(1, image[i] + change)) : image[i] + change);
                scene.truth().values[i] += cover[i] > MARKED ? 1 : 0;
            }
        }
    }

    /** Each pixel's share of the full depth, from the nearest point of the path. */
    private float[] cover(int columns, int rows) {
        Curve path = path(dice.uniform(0.1, 0.9) * columns, dice.uniform(0.1, 0.9) * rows);
        double twin = !crack && width < 20 && dice.chance(0.15) ? (width + 2 * softness) * dice.uniform(1.2, 2.5) : 0;
        int radius = (int) (width + twin + 4 * softness + 2);
        float[] nearest = new float[columns * rows];
        Arrays.fill(nearest, Float.MAX_VALUE);
        int[] points = new int[nearest.length];
        for (int t = 0; t < length; t += 1 + radius / 16) {
            for (int y = Math.max(0, (int) path.y[t] - radius); y < Math.min(rows, path.y[t] + radius); y++) {
                for (int x = Math.max(0, (int) path.x[t] - radius); x < Math.min(columns, path.x[t] + radius); x++) {
                    float distance = (x - path.x[t]) * (x - path.x[t]) + (y - path.y[t]) * (y - path.y[t]);
                    if (distance < nearest[y * columns + x]) {
                        nearest[y * columns + x] = distance;
                        points[y * columns + x] = t;
                    }
                }
            }
        }
        float[] cover = new float[nearest.length];
        for (int i = 0; i < cover.length; i++) {
            if (nearest[i] < radius * radius) {
                int t = points[i];
                double side = (i / columns - path.y[t]) * path.dx[t] - (i % columns - path.x[t]) * path.dy[t];
                double aside = t < 8 || t > length - 9 ? Math.copySign(Math.sqrt(nearest[i]), side) : side;
                cover[i] = (float) (profile(t, aside) + (twin > 0 ? 0.8 * profile(t, aside - twin) : 0));
            }
        }
        return cover;
    }

    private double profile(int t, double aside) {
        double end = Math.sqrt(Math.min(1, (1 + Math.min(t, length - 1 - t)) / taper));
        double half = width / 2 * Math.max(0.3, 1 + swelling * swells[t]) * (0.5 + 0.5 * end);
        int column = Math.floorMod(Math.round(aside), FURROW_COLUMNS);
        double depth = end * Math.max(0, 1 + beading * beads[t] + furrowing * furrows[column]);
        return depth * (band(aside, half) - lip * band(aside - 1.4 * half - softness, 0.4 * half)) / band(0, half);
    }

    /** A box with soft edges. */
    private double band(double aside, double half) {
        return StrictMath.tanh((half + aside) / (1.2 * softness)) + StrictMath.tanh((half - aside) / (1.2 * softness));
    }

    /** Points one pixel apart, with the middle one at a given place. */
    private Curve path(double middleX, double middleY) {
        double heading = dice.chance(0.15) ? dice.random().nextInt(2) * Math.PI / 2 : dice.uniform(0, 2 * Math.PI);
        double bend = dice.chance(0.3) ? 0 : dice.uniform(-1, 1) * (dice.chance(crack ? 0.6 : 0.12) ? 2 : 0.8);
        double twist = dice.chance(0.35) ? dice.uniform(-5, 5) : 0;
        double jitter = crack ? dice.uniform(0.1, 0.4) : dice.chance(0.4) ? dice.logUniform(0.01, 0.1) : 0;
        float[] zigzag = dice.series(length, dice.logUniform(1.5, 6));
        float[] x = new float[length];
        float[] y = new float[length];
        for (int t = 1; t < length; t++) {
            double along = (double) t / length - 0.5;
            double angle = heading + bend * along + twist * along * along + jitter * zigzag[t];
            x[t] = x[t - 1] + (float) StrictMath.cos(angle);
            y[t] = y[t - 1] + (float) StrictMath.sin(angle);
        }
        float shiftX = (float) middleX - x[length / 2];
        float shiftY = (float) middleY - y[length / 2];
        for (int t = 0; t < length; t++) {
            x[t] += shiftX;
            y[t] += shiftY;
        }
        return new Curve(x, y);
    }
}
