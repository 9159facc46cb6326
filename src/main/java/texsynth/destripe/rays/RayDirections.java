package texsynth.destripe.rays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.destripe.plane.Series;
import texsynth.grid.statistics.Quantiles;

/**
 * The directions in which a tile has scratches or stripes. Their ray is narrow, and stands out at all scales; that of
 * fibers or terraces is broad, and that of a lattice holds a few frequencies only.
 */
public final class RayDirections {
    /** In standard deviations of chance: the evidence that an image is scratched at all, and for each further ray. */
    static final float CONVINCING = 6.5f;

    static final float PLAUSIBLE = 3.5f;

    /** A ray is compared with those within this many degrees. */
    private static final double NARROW = 7;
    /** Standard deviations in degrees: of stripes that are exactly parallel, and of polishing marks. */
    private static final double[] FANS = {0.15, 1};
    /** In cycles per pixel, the band that counts most: specimens rule below it, and noise above. */
    private static final double LOWEST = 0.02;

    private static final double HIGHEST = 0.2;
    /** Directions closer than this many degrees are one. */
    private static final double DISTINCT = 4;

    /** Lines are the specimen's own if they hold most of its contrast, and are too short to make a sharp ray. */
    private static final double DOMINANT = 0.58;

    private static final double SHARP = 0.55;
    /** No specimen's own lines give a ray as plain as this. */
    private static final float BEYOND_DOUBT = 20;

    /** With less evidence, chance alone would give every image a direction. */
    private static final int ABOVE_CHANCE = 3;

    /** A lattice's harmonics add up to a faint ray, so evidence along one is divided by this. */
    private static final int LATTICE_DISCOUNT = 3;

    /** The spread among the rays counts as no less than this share of what noise alone would give. */
    private static final float LEAST_CHANCE = 0.4f;

    /** One direction, counterclockwise from the x axis. */
    public static final class Direction {
        public final double degrees;
        /** In standard deviations of chance. */
        public final float evidence;

        Direction(double degrees, float evidence) {
            this.degrees = degrees;
            this.evidence = evidence;
        }
    }

    /** The directions of lines that were taken for the specimen's own. */
    public final List<Direction> spared = new ArrayList<>();

    final boolean onLattice;
    /** The ray of evenly spaced stripes, or NaN. */
    final double periodicRay;

    private final PolarGrid grid;
    private final DamageCriteria criteria;
    private final double[] latticeRows;
    /** For each ray, by how many standard deviations of chance it exceeds those beside it. */
    private final float[] evidence;

    RayDirections(RaySpectrum spectrum, Peaks peaks, DamageCriteria criteria) {
        grid = spectrum.grid;
        this.criteria = criteria;
        onLattice = peaks.areLattice();
        latticeRows = peaks.rows();
        boolean periodic = peaks.periodicity() > criteria.factor && criteria.allows(grid.degreesOf(peaks.ray()));
        periodicRay = periodic ? peaks.ray() : Double.NaN;
        evidence = evidence(spectrum);
        if (!criteria.namesDirection()) {
            spareSpecimen(spectrum);
        }
    }

    private float[] evidence(RaySpectrum spectrum) {
        float[] weights = new float[grid.radii];
        for (int radius = PolarGrid.FIRST_RADIUS; radius < weights.length; radius++) {
            double frequency = (double) radius / grid.side;
            weights[radius] =
                    (float) (frequency / (frequency + LOWEST) / (1 + frequency * frequency / (HIGHEST * HIGHEST)));
        }
        float[] rays = spectrum.pooled(weights);
        float[] excess = Series.sum(rays, grid.quantileWithin(rays, NARROW, 0.5), -1);
        float[] best = new float[rays.length];
        for (double fan : FANS) {
            float[] smooth = grid.smoothed(excess, fan);
            float chance = Math.max(Quantiles.spread(smooth, 0), LEAST_CHANCE * spectrum.chance(weights));
            for (int ray = 0; ray < best.length; ray++) {
                double degrees = grid.degreesOf(ray);
                float found = smooth[ray] / chance / (followsLattice(degrees) ? LATTICE_DISCOUNT : 1);
                best[ray] = allows(degrees) ? Math.max(best[ray], found) : 0;
            }
        }
        return best;
    }

    private void spareSpecimen(RaySpectrum spectrum) {
        for (int ray : raysAbove(PLAUSIBLE)) {
            double lobe = spectrum.powerNear(ray, 12, 4);
            if (evidence[ray] < BEYOND_DOUBT
                    && lobe > DOMINANT * spectrum.powerNear(ray, 90, grid.side)
                    && spectrum.powerNear(ray, 2, 1) < SHARP * lobe) {
                spared.add(direction(ray));
                for (int other = -grid.raysIn(NARROW); other <= grid.raysIn(NARROW); other++) {
                    evidence[Math.floorMod(ray + other, evidence.length)] = 0;
                }
            }
        }
    }

    /** The tile's edges cut a crystal, and spread its peaks along both axes; no lines can be told from that. */
    boolean allows(double degrees) {
        boolean isAxis = DamageCriteria.between(2 * degrees, 0) < 2 * DISTINCT;
        return criteria.allows(degrees) && (criteria.namesDirection() || !(latticeRows.length > 0 && isAxis));
    }

    /** Whether a direction is that of a crystal's rows. */
    public boolean followsLattice(double degrees) {
        return Arrays.stream(latticeRows).anyMatch(row -> DamageCriteria.between(row, degrees) < DISTINCT);
    }

    /** Whether a direction is one in which the tile plainly has many lines. */
    public boolean followsStripes(double degrees) {
        return raysAbove(CONVINCING).stream()
                .anyMatch(ray -> DamageCriteria.between(grid.degreesOf(ray), degrees) < DISTINCT);
    }

    /** Whether the tile by itself shows that the image is scratched. A user who names the direction has said so. */
    public boolean areConvincing() {
        return !raysAbove(criteria.namesDirection() ? PLAUSIBLE : CONVINCING).isEmpty();
    }

    /** The most evidence for any direction. */
    float plainest() {
        return Quantiles.of(evidence, 1);
    }

    /** Whether the tile has evenly spaced stripes. */
    boolean arePeriodic() {
        return !Double.isNaN(periodicRay);
    }

    /** @param scratched whether the image is known to be; if not, only evenly spaced stripes count */
    public List<Direction> found(boolean scratched) {
        List<Direction> found = new ArrayList<>();
        if (scratched) {
            raysAbove(PLAUSIBLE).forEach(ray -> found.add(direction(ray)));
        }
        if (arePeriodic()) {
            found.add(new Direction(grid.degreesOf(periodicRay), CONVINCING));
        }
        return found;
    }

    private Direction direction(int ray) {
        return new Direction(grid.degreesOf(ray), evidence[ray]);
    }

    private List<Integer> raysAbove(float least) {
        List<Integer> rays = new ArrayList<>();
        int reach = grid.raysIn(DISTINCT);
        for (int ray = 0; ray < evidence.length; ray++) {
            boolean highest = evidence[ray] > Math.max(ABOVE_CHANCE, least * criteria.factor);
            for (int other = ray - reach; highest && other <= ray + reach; other++) {
                highest = evidence[Math.floorMod(other, evidence.length)] <= evidence[ray];
            }
            if (highest) {
                rays.add(ray);
            }
        }
        return rays;
    }
}
