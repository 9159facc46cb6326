package texsynth.detect.marks;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.grid.statistics.Quantiles;

/** A generated defect on a piece of a clean image, with the marks that a hand might give it. */
final class MarkedDamage {
    static final Shape SHAPE = new Shape(128, 128);
    /** A flank counts as damaged from this share of the specimen's grain, since the fill continues it. */
    private static final double HARMLESS = 0.5;
    /** But always within these shares of the defect's full effect. */
    private static final double FAINTEST = 0.015;

    private static final double STRONGEST = 0.15;

    final Raster image;
    final Mask marks = new Mask(SHAPE);
    /** The share of the defect's full effect at each pixel. */
    final float[] severity = new float[SHAPE.count()];

    private final float[] tolerance;
    private final Random random;
    private final Raster foreign;
    private final int hand;
    private final int effect;
    private final float[] bright;
    private final float[] dark;

    /** @param foreign another image's texture, for dirt that is not flat; both have values from 0 to 1 */
    MarkedDamage(Raster clean, Raster foreign, Random random) {
        this.random = random;
        this.foreign = foreign;
        image = clean.copy();
        hand = pick(12, 20, 48, 20);
        effect = pick(60, 17, 14, 6, 3);
        bright = new float[clean.channels];
        dark = new float[clean.channels];
        double beyond = chance(0.6) ? 0 : logBetween(0.2, 4);
        double tint = chance(0.7) ? 0 : 0.4;
        for (int c = 0; c < clean.channels; c++) {
            bright[c] = (float) (Quantiles.of(clean.values, 0.999) + beyond - between(0, tint));
            dark[c] = (float) (Quantiles.of(clean.values, 0.001) - beyond + between(0, tint));
        }
        float middle = Quantiles.median(clean.values);
        boolean isBright = bright[0] - middle > middle - dark[0] ^ chance(0.1);
        boolean isBlot = chance(0.25);
        for (int count = 1 + pick(60, 30, 10); count > 0; count--) {
            add(isBlot, isBright ? bright : dark, isBright ? dark : bright);
        }
        Raster change = image.plus(clean, -1);
        double contrast = IntStream.range(0, severity.length)
                        .mapToDouble(pixel -> MarkedArea.norm(change, pixel))
                        .sum()
                / IntStream.range(0, severity.length)
                        .mapToDouble(pixel -> severity[pixel] + 1e-9)
                        .sum();
        tolerance = MarkedArea.meanSize(MarkedArea.laplaciansOf(clean), Mask.full(SHAPE));
        for (int pixel = 0; pixel < tolerance.length; pixel++) {
            tolerance[pixel] = (float) Math.max(FAINTEST, Math.min(STRONGEST, HARMLESS * tolerance[pixel] / contrast));
        }
    }

    boolean isDamaged(int pixel) {
        return severity[pixel] > tolerance[pixel];
    }

    private void add(boolean isBlot, float[] ink, float[] lipInk) {
        double width = isBlot ? logBetween(1, 60) : logBetween(1, chance(0.75) ? 12 : 40);
        double[][] path = path(isBlot ? between(0, width) : logBetween(30, 300));
        double[] sides = new double[SHAPE.count()];
        double[] distances = distancesTo(path, sides);
        float[] ragged = noise(logBetween(1.5, 8), chance(0.5) ? 0 : between(0, 0.15) * width);
        double blur = chance(0.15) ? 1e-3 : logBetween(0.4, 1.3 + width / 15);
        double halo = atTimes(0.2, 0.1, 0.35);
        double haloWidth = between(1.5, 4.5);
        double lip = !isBlot && chance(0.3) ? logBetween(0.15, 0.8) : 0;
        double lipWidth = logBetween(0.8, 2.5);
        double lipAt = width / 2 + lipWidth + between(0, 3);
        float[] lipColor = chance(0.7) ? lipInk : ink;
        double strength = chance(0.55) ? 1 : between(0.35, 1);
        float[] beads = noise(logBetween(2, 10), atTimes(0.35, 0.1, 0.35));
        double grooves = isBlot ? 0 : atTimes(0.25, 0.2, 0.7);
        double pitch = between(0.7, 2);
        double[] edges = new double[distances.length];
        float[] shares = new float[distances.length];
        for (int pixel = 0; pixel < distances.length; pixel++) {
            edges[pixel] = distances[pixel] - width / 2 + ragged[pixel];
            double z = edges[pixel] / blur;
            // Nearly a Gaussian's integral.
            double core = 1 / (1 + StrictMath.exp(1.6 * z + 0.07 * z * z * z));
            double share = core + (1 - core) * halo * bell(Math.max(0, edges[pixel]) / haloWidth);
            double lipShare = sides[pixel] > 0 ? lip * bell((distances[pixel] - lipAt) / lipWidth) : 0;
            double uneven = Math.max(0.15, Math.min(1, strength + beads[pixel]));
            double grooved = 1 - grooves * (0.5 + 0.5 * StrictMath.sin(pitch * sides[pixel] * distances[pixel]));
            apply(pixel, share * uneven * grooved, ink);
            apply(pixel, lipShare * uneven, lipColor);
            shares[pixel] = (float) Math.max(share, lipShare);
        }
        mark(draw(path, width, edges, shares), shares);
    }

    private void mark(Mask drawn, float[] shares) {
        for (int pixel = 0; pixel < shares.length; pixel++) {
            marks.marked[pixel] |= drawn.marked[pixel];
            // Where there is nothing to see, the user is right.
            severity[pixel] = Math.max(severity[pixel], effect < 4 ? shares[pixel] : drawn.marked[pixel] ? 0.2f : 0);
        }
    }

    /** Covers, adds, scales, covers with texture, or does nothing. */
    private void apply(int pixel, double share, float[] ink) {
        for (int c = 0; c < image.channels; c++) {
            float value = image.get(pixel, c);
            double middle = (bright[c] + dark[c]) / 2;
            double full =
                    switch (effect) {
                        case 0 -> ink[c];
                        case 1 -> value + (ink[c] - middle);
                        case 2 -> (value + 0.1) * (ink == bright ? 2 : 0.3) - 0.1;
                        case 3 -> 0.5 * ink[c] + 0.7 * foreign.get(pixel, 0) - 0.1;
                        default -> value;
                    };
            image.set(pixel, c, (float) (value + share * (full - value)));
        }
    }

    /** An exact mask, the core alone, a stroke that wanders, or a fat one. */
    private Mask draw(double[][] path, double width, double[] edges, float[] shares) {
        if (hand == 0) {
            return Mask.where(SHAPE, pixel -> shares[pixel] > FAINTEST);
        }
        if (hand == 1) {
            double inset = Math.min(between(-0.5, 1.5), width / 2 - 0.7);
            return Mask.where(SHAPE, pixel -> edges[pixel] < -inset);
        }
        double brush = Math.max(2, width + (hand == 2 ? between(-2, 5) : logBetween(6, 40)));
        double wander = between(0, hand == 2 ? 3 : Math.min(8, (brush - width) / 3));
        double[] waves = random.doubles(4, 0, 2 * Math.PI).toArray();
        double[][] stroke = new double[path.length][];
        for (int i = 0; i < path.length; i++) {
            double walked = Math.hypot(path[i][0] - path[0][0], path[i][1] - path[0][1]);
            stroke[i] = new double[] {
                path[i][0] + wander * StrictMath.sin(waves[0] + walked * (0.02 + waves[1] / 100)),
                path[i][1] + wander * StrictMath.sin(waves[2] + walked * (0.02 + waves[3] / 100))
            };
        }
        double[] distances = distancesTo(stroke, new double[SHAPE.count()]);
        return Mask.where(SHAPE, pixel -> distances[pixel] < brush / 2);
    }

    private double[][] path(double length) {
        double x = between(0.25, 0.75) * SHAPE.size(0);
        double y = between(0.25, 0.75) * SHAPE.size(1);
        double angle = chance(0.2) ? random.nextInt(2) * Math.PI / 2 : between(0, Math.PI);
        double bend = chance(0.3) ? 0 : between(-1, 1) * logBetween(1e-3, 8e-3);
        double jitter = chance(0.7) ? 0 : between(0, 0.5);
        double[][] points = new double[25][];
        for (int i = 0; i < points.length; i++) {
            double along = length * (i / (points.length - 1.0) - 0.5);
            double across = bend * along * along + jitter * random.nextGaussian();
            points[i] = new double[] {
                x + along * StrictMath.cos(angle) - across * StrictMath.sin(angle),
                y + along * StrictMath.sin(angle) + across * StrictMath.cos(angle)
            };
        }
        return points;
    }

    private static double[] distancesTo(double[][] path, double[] sides) {
        double[] squares = new double[SHAPE.count()];
        Arrays.fill(squares, Double.MAX_VALUE);
        for (int i = 1; i < path.length; i++) {
            double dx = path[i][0] - path[i - 1][0];
            double dy = path[i][1] - path[i - 1][1];
            for (int pixel = 0; pixel < squares.length; pixel++) {
                double x = pixel % SHAPE.size(0) - path[i - 1][0];
                double y = pixel / SHAPE.size(0) - path[i - 1][1];
                double t = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy + 1e-12)));
                double square = (x - t * dx) * (x - t * dx) + (y - t * dy) * (y - t * dy);
                if (square < squares[pixel]) {
                    squares[pixel] = square;
                    sides[pixel] = Math.signum(x * dy - y * dx);
                }
            }
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    /** Smooth, with about this standard deviation. */
    private float[] noise(double sigma, double size) {
        Raster white = new Raster(SHAPE, 1);
        for (int pixel = 0; size > 0 && pixel < white.values.length; pixel++) {
            white.values[pixel] = (float) (3.5 * sigma * size * random.nextGaussian());
        }
        return Filters.blurPlanes(white, sigma, Edge.MIRROR).values;
    }

    private static double bell(double x) {
        return StrictMath.exp(-x * x / 2);
    }

    private int pick(int... percents) {
        int choice = 0;
        for (int left = random.nextInt(100); left >= percents[choice]; choice++) {
            left -= percents[choice];
        }
        return choice;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Zero at the other times. */
    private double atTimes(double probability, double low, double high) {
        return chance(probability) ? between(low, high) : 0;
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private double logBetween(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }
}
