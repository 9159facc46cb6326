package texsynth.destripe.rays;

import java.util.Arrays;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.grid.filter.Fft;

/** A Wiener filter that keeps the layer: its rays, and the peaks of evenly spaced stripes, but none of a lattice. */
final class RayFilter {
    /** A lattice's peak is spared where it has this many times the power of its ray. */
    private static final float LATTICE_PEAK = 3;
    /** A peak of stripes is taken where it has this many times the median power. */
    private static final float STRIPE_PEAK = 6;

    private final PolarGrid grid;
    private final RayDirections directions;
    private final RayGains gains;

    RayFilter(PolarGrid grid, RayDirections directions, boolean scratched, DamageCriteria criteria) {
        this.grid = grid;
        this.directions = directions;
        gains = new RayGains(grid, directions, scratched, criteria);
    }

    /** Filters the spectrum's transform, and transforms it back. */
    void apply(RaySpectrum spectrum) {
        float[][] table = gains.of(spectrum);
        float[][] levels = new float[directions.onLattice ? grid.bands : 0][];
        Arrays.setAll(levels, band -> spectrum.pooled(grid.pooling[band]));
        Fft transform = spectrum.transform;
        float[] row = new float[grid.side];
        for (int i = 0; i < grid.side; i++) {
            interpolate(table, i, row);
            if (directions.onLattice) {
                sparePeaks(spectrum, levels, i, row);
            } else if (directions.arePeriodic()) {
                takePeaks(spectrum, i, row);
            }
            multiply(transform.real[i], transform.imaginary[i], row, 1f / (grid.side * grid.side));
        }
        transform.inverse();
    }

    private void interpolate(float[][] table, int i, float[] row) {
        float[] angles = grid.angleOf[i];
        float[] bands = grid.bandOf[i];
        for (int j = 0; j < row.length; j++) {
            int ray = (int) angles[j];
            int band = (int) Math.abs(bands[j]);
            float[] inner = table[band];
            float[] outer = table[band + 1];
            float near = inner[ray] + (angles[j] - ray) * (inner[ray + 1] - inner[ray]);
            float far = outer[ray] + (angles[j] - ray) * (outer[ray + 1] - outer[ray]);
            row[j] = bands[j] < 0 ? 0 : near + (bands[j] - band) * (far - near);
        }
    }

    private void sparePeaks(RaySpectrum spectrum, float[][] levels, int i, float[] row) {
        for (int j = 0; j < row.length; j++) {
            if (row[j] > 0) {
                float level = levels[(int) grid.bandOf[i][j]][(int) grid.angleOf[i][j] % grid.angles];
                float share = LATTICE_PEAK * (float) StrictMath.exp(level) / powerAround(spectrum, i, j);
                row[j] *= share < 1 ? share * share : 1;
            }
        }
    }

    private void takePeaks(RaySpectrum spectrum, int i, float[] row) {
        int ray = (int) Math.round(directions.periodicRay) % grid.angles;
        int x = grid.centered[i] - grid.side / 2;
        for (int j = 0; j < row.length; j++) {
            int y = grid.centered[j] - grid.side / 2;
            if (Math.abs(x * grid.sines[ray] - y * grid.cosines[ray]) <= Peaks.ON_LINE && grid.bandOf[i][j] > 0) {
                row[j] = Math.max(row[j], 1 - STRIPE_PEAK / powerAround(spectrum, i, j));
            }
        }
    }

    private float powerAround(RaySpectrum spectrum, int i, int j) {
        float sum = Float.MIN_NORMAL;
        for (int dx = -1; dx <= 1; dx++) {
            float[] column = spectrum.power[Math.floorMod(grid.centered[i] + dx, grid.side)];
            for (int dy = -1; dy <= 1; dy++) {
                sum += column[Math.floorMod(grid.centered[j] + dy, grid.side)];
            }
        }
        return sum / 9;
    }

    private static void multiply(float[] real, float[] imaginary, float[] gains, float scale) {
        for (int j = 0; j < gains.length; j++) {
            real[j] *= scale * gains[j];
            imaginary[j] *= scale * gains[j];
        }
    }
}
