package texsynth.destripe.rays;

import texsynth.destripe.plane.Field;
import texsynth.grid.Vectors;
import texsynth.grid.filter.Fft;
import texsynth.grid.statistics.Quantiles;

/**
 * A tile's spectrum, ray by ray. Parallel lines are a narrow ray in it, while a specimen's power changes slowly with
 * the angle; so the rays beside a ray tell the specimen's share of it.
 */
final class RaySpectrum {
    /** Pixels over which the tile fades at its edges. A lattice's peaks leak further, so it fades to the middle. */
    private static final int TAPER = 24;
    /** Added to a relative power, so that its logarithm has no deep dips. */
    private static final float PEDESTAL = 0.3f;

    final PolarGrid grid;
    final Fft transform;
    /** The power at each frequency over the median at its radius, with zero in the middle. */
    final float[][] power;
    /** How many frequencies share one independent value, because the tile fills only part of the transform. */
    final float redundancy;
    /** For each radius and ray, the logarithm of the relative power. */
    final float[][] logPower;
    /** For each radius, the median power. */
    final float[] medians;

    private final int width;
    private final int height;

    RaySpectrum(Field tile, Fft transform, float knownPixels, boolean onLattice) {
        this.transform = transform;
        width = tile.width;
        height = tile.height;
        int side = transform.side;
        grid = PolarGrid.of(side);
        redundancy = side * side / Math.max(1, knownPixels) * (onLattice ? 3 : 1);
        load(tile, onLattice ? side : TAPER);
        transform.forward(tile.width);
        power = new float[side][side];
        for (int i = 0; i < side; i++) {
            measure(i, power[grid.centered[i]]);
        }
        logPower = new float[grid.radii][];
        medians = new float[grid.radii];
        for (int radius = PolarGrid.FIRST_RADIUS; radius < grid.radii; radius++) {
            logPower[radius] = circle(radius);
            medians[radius] = takeLogarithms(logPower[radius]);
        }
        whiten();
    }

    /**
     * The tile's cut edges would make rays along both axes. So the power is measured on a tapered copy, which rides
     * in the imaginary part.
     */
    private void load(Field tile, double ramp) {
        float[] across = taper(tile.width, ramp);
        float[] down = taper(tile.height, ramp);
        transform.clear();
        for (int y = 0; y < tile.height; y++) {
            float[] real = transform.real[y];
            float[] imaginary = transform.imaginary[y];
            float weight = down[y];
            System.arraycopy(tile.values, y * tile.width, real, 0, tile.width);
            for (int x = 0; x < across.length; x++) {
                imaginary[x] = real[x] * across[x] * weight;
            }
        }
    }

    /** Transforms two other fields, to be filtered as the tile would be. */
    void transform(Field first, Field second) {
        transform.clear();
        for (int y = 0; y < first.height; y++) {
            System.arraycopy(first.values, y * first.width, transform.real[y], 0, first.width);
            System.arraycopy(second.values, y * first.width, transform.imaginary[y], 0, first.width);
        }
        transform.forward(first.width);
    }

    private static float[] taper(int length, double longest) {
        float[] taper = new float[length];
        double ramp = Math.min(longest, length / 2.0);
        for (int i = 0; i < length; i++) {
            double inside = Math.min(1, (Math.min(i, length - 1 - i) + 0.5) / ramp);
            taper[i] = (float) (inside * inside * (3 - 2 * inside));
        }
        return taper;
    }

    private void measure(int i, float[] row) {
        float[] real = transform.real[i];
        float[] imaginary = transform.imaginary[i];
        float[] oppositeReal = transform.real[grid.opposite[i]];
        float[] oppositeImaginary = transform.imaginary[grid.opposite[i]];
        for (int j = 0; j < row.length; j++) {
            float a = real[j] - oppositeReal[grid.opposite[j]];
            float b = imaginary[j] + oppositeImaginary[grid.opposite[j]];
            row[grid.centered[j]] = a * a + b * b;
        }
    }

    /** Beyond the highest frequency, a ray comes back in from the opposite side. */
    private float[] circle(int radius) {
        int side = grid.side;
        float[] circle = new float[grid.angles];
        for (int angle = 0; angle < circle.length; angle++) {
            float x = 1.5f * side + radius * grid.cosines[angle];
            float y = 1.5f * side + radius * grid.sines[angle];
            int i = (int) x;
            int j = (int) y;
            float[] near = power[wrap(i)];
            float[] far = power[wrap(i + 1)];
            float low = near[wrap(j)] + (x - i) * (far[wrap(j)] - near[wrap(j)]);
            float high = near[wrap(j + 1)] + (x - i) * (far[wrap(j + 1)] - near[wrap(j + 1)]);
            circle[angle] = low + (y - j) * (high - low);
        }
        return circle;
    }

    private int wrap(int index) {
        return index < grid.side ? index : index < 2 * grid.side ? index - grid.side : index - 2 * grid.side;
    }

    /** Returns the median that the values were divided by. */
    private static float takeLogarithms(float[] circle) {
        float median = Quantiles.median(PolarGrid.thinned(circle));
        float scale = 1 / (median + Float.MIN_NORMAL);
        for (int angle = 0; angle < circle.length; angle++) {
            circle[angle] = logarithm(Math.min(1e12f, circle[angle] * scale) + PEDESTAL);
        }
        return median;
    }

    private void whiten() {
        int half = grid.side / 2;
        for (int i = 0; i < grid.side; i++) {
            for (int j = 0; j < grid.side; j++) {
                int radius = (int) (Math.sqrt((i - half) * (i - half) + (j - half) * (j - half)) + 0.5);
                float median = medians[Math.min(grid.radii - 1, radius)];
                power[i][j] = median > 0 ? power[i][j] / median : 0;
            }
        }
    }

    /** Within 0.006, from the float's own bits: several times as fast as StrictMath, and as reproducible. */
    private static float logarithm(float value) {
        int bits = Float.floatToRawIntBits(value);
        float fraction = (bits & 0x7fffff) * 0x1p-23f;
        return 0.693147f * ((bits >> 23) - 127 + fraction + 0.346607f * fraction * (1 - fraction));
    }

    /** For each ray, the weighted mean of the logarithms along it. */
    float[] pooled(float[] weights) {
        float[] rays = new float[grid.angles];
        for (int radius = PolarGrid.FIRST_RADIUS; radius < grid.radii; radius++) {
            if (weights[radius] > 0) {
                Vectors.addScaled(rays, logPower[radius], weights[radius]);
            }
        }
        return rays;
    }

    /** Of periods over four pixels, the power within some degrees of a ray, or within some frequencies of it. */
    double powerNear(int ray, double degrees, double frequencies) {
        double slope = StrictMath.tan(Math.toRadians(degrees));
        int half = grid.side / 2;
        double sum = 0;
        for (int x = -half / 2; x < half / 2; x++) {
            for (int y = 0; y < half / 2; y++) {
                double along = Math.abs(x * grid.cosines[ray] + y * grid.sines[ray]);
                double across = Math.abs(x * grid.sines[ray] - y * grid.cosines[ray]);
                double inside = Math.min(1, Math.max(frequencies, slope * along) + 0.5 - across);
                if (inside > 0) {
                    sum += inside * power[half + x][half + y] * medians[(int) (Math.sqrt(x * x + y * y) + 0.5)];
                }
            }
        }
        return sum;
    }

    /** In proportion to how much {@link #pooled} varies by chance. */
    float chance(float[] weights) {
        return (float) Math.sqrt(redundancy * Vectors.dot(weights, weights));
    }

    /** The geometric mean of the median powers at these radii. */
    float medianPower(float[] weights) {
        double sum = 0;
        for (int radius = PolarGrid.FIRST_RADIUS; radius < grid.radii; radius++) {
            sum += weights[radius] * logarithm(medians[radius] + Field.TINY);
        }
        return (float) StrictMath.exp(sum);
    }

    /** The transform's real part, once it has been transformed back. */
    Field realPart() {
        return cropped(transform.real);
    }

    Field imaginaryPart() {
        return cropped(transform.imaginary);
    }

    private Field cropped(float[][] rows) {
        Field field = new Field(width, height);
        for (int y = 0; y < height; y++) {
            System.arraycopy(rows[y], 0, field.values, y * width, width);
        }
        return field;
    }
}
