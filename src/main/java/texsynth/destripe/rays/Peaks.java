package texsynth.destripe.rays;

import java.util.ArrayList;
import java.util.List;
import texsynth.grid.statistics.Quantiles;

/**
 * The frequencies that stand far out of their own ray. Peaks in several directions are a lattice, which belongs to the
 * specimen. Peaks on one line are evenly spaced stripes.
 */
final class Peaks {
    /** Over the median at its radius. Chance reaches 20 in a large tile. */
    private static final float LEAST_POWER = 100;
    /** Over the median of its ray nearby. */
    private static final float LEAST_ISOLATION = 30;
    /** A peak this weak beside the strongest says nothing about the specimen. */
    private static final float NEGLIGIBLE = 0.05f;
    /** Fewer stripes than this are not known to repeat. */
    private static final int FEWEST_CYCLES = 5;

    /** The share of the power around it that the peak of evenly spaced stripes holds itself. */
    private static final double SHARP = 0.55;

    private static final int REACH = 12;
    /** How far from a line through the origin, in frequencies, a peak still lies on it. */
    static final float ON_LINE = 3;

    private final RaySpectrum spectrum;
    private final int half;
    private final List<int[]> peaks = new ArrayList<>();
    private int[] strongest;

    Peaks(RaySpectrum spectrum) {
        this.spectrum = spectrum;
        half = spectrum.grid.side / 2;
        for (int x = 0; x < half; x++) {
            for (int y = x == 0 ? 1 : -half; y < half; y++) {
                if (power(x, y) > LEAST_POWER && x * x + y * y >= FEWEST_CYCLES * FEWEST_CYCLES && isPeak(x, y)) {
                    peaks.add(new int[] {x, y});
                    strongest = strongest == null || power(x, y) > power(strongest) ? new int[] {x, y} : strongest;
                }
            }
        }
    }

    private float power(int... frequency) {
        int side = spectrum.grid.side;
        return spectrum.power[(frequency[0] + half + side) % side][(frequency[1] + half + side) % side];
    }

    private boolean isPeak(int x, int y) {
        for (int i = 0; i < 9; i++) {
            if (power(x + i % 3 - 1, y + i / 3 - 1) > power(x, y)) {
                return false;
            }
        }
        double radius = Math.sqrt(x * x + y * y);
        float[] along = new float[2 * REACH + 1];
        for (int k = -REACH; k <= REACH; k++) {
            double scale = 1 + k / radius;
            along[k + REACH] = power((int) Math.round(x * scale), (int) Math.round(y * scale));
        }
        return power(x, y) > LEAST_ISOLATION * Quantiles.median(along);
    }

    boolean areLattice() {
        return peaks.stream().anyMatch(peak -> power(peak) > NEGLIGIBLE * power(strongest) && !isOnLine(peak));
    }

    /** Whether a lattice makes most of the contrast, as in a crystal; the blocks of a JPEG do not. */
    boolean areCrystal() {
        // A tapered peak spreads over about this many frequencies.
        double peakPower = 4 * peaks.stream().mapToDouble(this::absolutePower).sum();
        return areLattice() && peakPower > 0.3 * spectrum.powerNear(0, 90, spectrum.grid.side);
    }

    /** The directions of a lattice's main rows, in degrees; none unless it is a crystal. */
    double[] rows() {
        double most = peaks.stream().mapToDouble(this::absolutePower).max().orElse(0);
        boolean isCrystal = areCrystal();
        return peaks.stream()
                .filter(peak -> isCrystal && absolutePower(peak) > NEGLIGIBLE * most)
                .mapToDouble(peak -> spectrum.grid.degreesOf(rayThrough(peak)))
                .toArray();
    }

    private double absolutePower(int[] peak) {
        int radius = (int) Math.round(StrictMath.hypot(peak[0], peak[1]));
        return (double) power(peak) * spectrum.medians[Math.min(radius, spectrum.medians.length - 1)];
    }

    private boolean isOnLine(int[] peak) {
        double cross = Math.abs(peak[0] * strongest[1] - peak[1] * strongest[0]);
        double longer = Math.max(StrictMath.hypot(peak[0], peak[1]), StrictMath.hypot(strongest[0], strongest[1]));
        return cross / longer < ON_LINE / 2;
    }

    /** How clearly there are evenly spaced stripes: 1 at the limit, and 0 for a lattice or where there is no peak. */
    double periodicity() {
        if (strongest == null || areLattice()) {
            return 0;
        }
        // Stripes keep their spacing over the whole tile, so their peak is as sharp as the tile allows.
        double core = 0;
        double all = 0;
        for (int dx = -6; dx <= 6; dx++) {
            for (int dy = -6; dy <= 6; dy++) {
                float power = power(strongest[0] + dx, strongest[1] + dy);
                core += Math.abs(dx) <= 1 && Math.abs(dy) <= 1 ? power : 0;
                all += power;
            }
        }
        return core / all < SHARP ? 0 : power(strongest) / (2 * LEAST_POWER);
    }

    /** The fractional ray through the peaks of evenly spaced stripes. */
    double ray() {
        return rayThrough(strongest);
    }

    private double rayThrough(int[] peak) {
        double x = 0;
        double y = 0;
        for (int i = 0; i < 9; i++) {
            int[] near = {peak[0] + i % 3 - 1, peak[1] + i / 3 - 1};
            x += power(near) * near[0];
            y += power(near) * near[1];
        }
        return (StrictMath.atan2(y, x) / Math.PI + 2) % 1 * spectrum.grid.angles;
    }
}
