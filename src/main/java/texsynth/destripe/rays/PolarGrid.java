package texsynth.destripe.rays;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.filter.Fft;
import texsynth.grid.filter.Filters;
import texsynth.grid.statistics.Quantiles;

/** The rays and the half-octave bands of a square spectrum, and where its frequencies lie among them. Immutable. */
final class PolarGrid {
    /** In cycles per side. Slower changes have no direction to speak of. */
    static final int FIRST_RADIUS = 2;

    /** The rays that a quantile is taken of lie this many apart. */
    static final int DECIMATION = 4;

    /** The standard deviation of a band, in the logarithm of the radius: about half an octave. */
    private static final double POOLING = 0.35;

    private static final double BANDS_PER_E = 2 / StrictMath.log(2);
    /** Most runs meet one size of tile only, and its tables take longer to make than to use. */
    private static volatile PolarGrid latest;

    final int side;
    /** Rays, over half a circle: about one for each frequency at the rim. */
    final int angles;

    final int radii;
    final int bands;
    final float[] cosines;
    final float[] sines;
    /** For each index of the transform, the cycles per side plus half the side. */
    final int[] centered;
    /** For each index of the transform, that of the opposite frequency. */
    final int[] opposite;
    /** For each frequency, in the transform's order: its fractional ray and band. */
    final float[][] angleOf;

    final float[][] bandOf;
    /** For each band, the weight of each radius. They add up to one. */
    final float[][] pooling;

    private PolarGrid(int side) {
        this.side = side;
        angles = DECIMATION * Math.round(0.4f * side);
        radii = side * 5 / 8;
        bands = (int) band(radii) + 2;
        cosines = new float[angles];
        sines = new float[angles];
        for (int angle = 0; angle < angles; angle++) {
            cosines[angle] = (float) StrictMath.cos(Math.PI * angle / angles);
            sines[angle] = (float) StrictMath.sin(Math.PI * angle / angles);
        }
        centered = new int[side];
        Arrays.setAll(centered, index -> Fft.frequency(index, side) + side / 2);
        opposite = Fft.indices(side, cycles -> -cycles);
        angleOf = new float[side][side];
        bandOf = new float[side][side];
        locateFrequencies();
        pooling = new float[bands][];
        Arrays.setAll(pooling, this::poolingOf);
    }

    static PolarGrid of(int side) {
        PolarGrid grid = latest;
        if (grid == null || grid.side != side) {
            grid = new PolarGrid(side);
            latest = grid;
        }
        return grid;
    }

    /**
     * The direction of the lines that make a ray: in degrees, counterclockwise from the x axis as an image is shown.
     */
    double degreesOf(double angle) {
        return (270 - 180 * angle / angles) % 180;
    }

    /** How many rays span so many degrees. */
    int raysIn(double degrees) {
        return (int) Math.round(degrees / 180 * angles);
    }

    /** For each ray, a quantile of the rays within so many degrees. */
    float[] quantileWithin(float[] rays, double degrees, double share) {
        float[] some = thinned(rays);
        int count = some.length;
        int reach = Math.min(count / 2 - 1, raysIn(degrees) / DECIMATION);
        int stride = Math.max(1, reach / 4);
        float[] window = new float[2 * reach + 1];
        float[] knots = new float[(count + stride - 1) / stride];
        for (int knot = 0; knot < knots.length; knot++) {
            for (int k = 0; k < window.length; k++) {
                window[k] = some[(knot * count / knots.length + k - reach + count) % count];
            }
            knots[knot] = Quantiles.select(window, window.length, (int) (share * window.length));
        }
        float[] level = new float[rays.length];
        for (int angle = 0; angle < level.length; angle++) {
            float at = (float) angle * knots.length / level.length;
            int knot = (int) at;
            level[angle] = knots[knot] + (at - knot) * (knots[(knot + 1) % knots.length] - knots[knot]);
        }
        return level;
    }

    static float[] thinned(float[] rays) {
        float[] some = new float[rays.length / DECIMATION];
        for (int i = 0; i < some.length; i++) {
            some[i] = rays[i * DECIMATION];
        }
        return some;
    }

    /** The rays under a Gaussian with a standard deviation of so many degrees. */
    float[] smoothed(float[] rays, double degrees) {
        float[] kernel = Filters.gaussian(degrees / 180 * angles);
        return Filters.convolve(new Raster(new Shape(angles), 1, rays), 0, kernel, 1, Edge.WRAP).values;
    }

    /** The pixels from one line to the next, in the middle of a band. */
    double periodOf(int band) {
        return side / ((FIRST_RADIUS + 2) * StrictMath.exp(band / BANDS_PER_E) - 2);
    }

    private static double band(double radius) {
        return BANDS_PER_E * StrictMath.log((radius + 2) / (FIRST_RADIUS + 2));
    }

    private void locateFrequencies() {
        int half = side / 2;
        float[][] turns = new float[half + 1][half + 1];
        float[][] levels = new float[half + 1][half + 1];
        for (int x = 0; x <= half; x++) {
            for (int y = 0; y <= x; y++) {
                turns[x][y] = (float) (StrictMath.atan2(y, x) / Math.PI * angles);
                turns[y][x] = angles / 2f - turns[x][y];
                levels[x][y] = (float) band(Math.min(radii, Math.sqrt(x * x + y * y)));
                levels[y][x] = levels[x][y];
            }
        }
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < side; j++) {
                int x = centered[i] - half;
                int y = centered[j] - half;
                float turn = turns[Math.abs(x)][Math.abs(y)];
                angleOf[i][j] = x * y < 0 ? angles - turn : turn;
                bandOf[i][j] = levels[Math.abs(x)][Math.abs(y)];
            }
        }
    }

    /** A Gaussian over the logarithm of the radius. */
    private float[] poolingOf(int band) {
        float[] weights = new float[radii];
        double sum = 0;
        for (int radius = FIRST_RADIUS; radius < radii; radius++) {
            double distance = (band(radius) - band) / BANDS_PER_E / POOLING;
            if (Math.abs(distance) < 3) {
                weights[radius] = (float) (StrictMath.exp(-0.5 * distance * distance) / Math.sqrt(radius + 2));
            }
            sum += weights[radius];
        }
        for (int radius = 0; radius < radii; radius++) {
            weights[radius] /= (float) sum;
        }
        return weights;
    }
}
