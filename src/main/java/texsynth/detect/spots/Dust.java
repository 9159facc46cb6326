package texsynth.detect.spots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import texsynth.detect.PlaneReader;
import texsynth.detect.Tiling;
import texsynth.grid.Box;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/**
 * Finds dark, soft dust of about 3 to 30 pixels. Each dark {@link Blob} is judged by its shape and by how far it stands
 * out of the plane's own structure. Those that have a color, or are many and of one size, are taken for the specimen.
 */
final class Dust {
    private static final int OCTAVES = 4;
    private static final int TILE = 512;
    /** The ring around the largest blob. */
    private static final int MARGIN = 56;

    private static final int BYTES_PER_PIXEL = 48;
    /** With some room, since a soft edge makes the size a matter of definition. */
    private static final double LARGEST_RADIUS = 20;

    /** A hole in a mesh is ringed by thin walls, and not by an even ground. */
    private static final double LEAST_CONTRAST = 2.5;

    /** At the middle sensitivity. */
    private static final double LEAST_LOG_ODDS = 1;

    private static final double LOG_ODDS_PER_SENSITIVITY = 0.08;

    /** A large mistake destroys more, so a blob needs more for the logarithm of its radius over this one. */
    private static final double SMALL_RADIUS = 4;

    private static final double LOG_ODDS_PER_SIZE = 0.75;

    /** Above these log-odds, a blob that is no dust is a near miss. Many of them are a trait of the specimen. */
    private static final double NOTABLE = -1;

    /** A blob needs more for the logarithm of the number of near misses within this factor of its size. */
    private static final double LOG_ODDS_PER_RIVALS = 1;

    private static final double SIMILAR_SIZE = 1.6;

    /** Dust takes at least this share from every color of what it takes from the one that it dims most. */
    private static final double LEAST_NEUTRALITY = 0.75;

    private static final double LOG_ODDS_PER_TINT = 20;
    /** A color with less than this share of the light of the brightest is too noisy to count. */
    private static final double LEAST_LIGHT = 0.3;

    /** So many blobs within this factor of one radius, and this share of all, are beads, nuclei or pores. */
    private static final int LEAST_POPULATION = 12;

    private static final double SAME_SIZE = 1.25;
    private static final double POPULATION_SHARE = 0.75;
    /** From this sensitivity on, they are marked all the same. */
    private static final int MARKS_POPULATIONS = 75;

    private final DustClassifier classifier = new DustClassifier();
    private final PlaneReader reader;
    private final double leastLogOdds;

    private Dust(PlaneReader reader, double sensitivity) {
        this.reader = reader;
        leastLogOdds = LEAST_LOG_ODDS + (50 - sensitivity) * LOG_ODDS_PER_SENSITIVITY;
    }

    static PixelSet find(PlaneReader reader, Shape shape, int channels, double sensitivity, Job job) {
        Dust dust = new Dust(reader, sensitivity);
        Tiling tiling = new Tiling(shape, TILE, TILE, MARGIN);
        BitSet found = new BitSet();
        List<Double> radii = new ArrayList<>();
        tiling.forEach(4.0 * channels + BYTES_PER_PIXEL, job, tile -> {
            Box box = tiling.box(tile);
            List<Blob> blobs = dust.in(reader.read(box, job), job).stream()
                    .filter(blob -> blob.outline.inWhole(box).isCenteredIn(tiling.core(tile)))
                    .collect(Collectors.toList());
            synchronized (found) {
                blobs.forEach(blob -> blob.outline.inWhole(box).addTo(found, shape));
                blobs.forEach(blob -> radii.add(blob.radius));
            }
        });
        if (sensitivity < MARKS_POPULATIONS && isPopulation(radii)) {
            job.note("Many dark spots of one size were taken for the specimen; sensitivity=" + MARKS_POPULATIONS
                    + " marks them.");
            return PixelSet.empty(shape);
        }
        return new PixelSet(shape, found);
    }

    /** The blobs of the mean of the channels. */
    static List<Blob> candidates(Sample tile, Job job) {
        Raster sums = new Raster(tile.shape(), 1, tile.raster.channelSums());
        Raster mean = new Raster(tile.shape(), 1).plus(sums, 1f / tile.raster.channels);
        return BlobScale.blobs(new Sample(mean, tile.usable), OCTAVES, job);
    }

    private List<Blob> in(Sample tile, Job job) {
        List<Blob> notable = new ArrayList<>();
        Map<Blob, Double> logOdds = new HashMap<>();
        for (Blob blob : candidates(tile, job)) {
            double odds = classifier.logOdds(blob.features);
            if (blob.radius <= LARGEST_RADIUS && blob.contrast >= LEAST_CONTRAST && odds > NOTABLE) {
                logOdds.put(blob, odds - LOG_ODDS_PER_TINT * tint(blob, tile));
                notable.add(blob);
            }
        }
        notable.sort(Comparator.comparingDouble(blob -> -logOdds.get(blob)));
        List<Blob> objects = distinct(notable);
        double[] nearMisses = objects.stream()
                .filter(blob -> logOdds.get(blob) < LEAST_LOG_ODDS)
                .mapToDouble(blob -> blob.radius)
                .toArray();
        double fields = Math.max(1, (double) tile.shape().count() / BlobScale.FIELD);
        objects.removeIf(blob -> {
            double rivals = countAlike(nearMisses, blob.radius, SIMILAR_SIZE) / Math.sqrt(fields);
            double cost = LOG_ODDS_PER_SIZE * StrictMath.log(Math.max(1, blob.radius / SMALL_RADIUS));
            return logOdds.get(blob) < leastLogOdds + cost + LOG_ODDS_PER_RIVALS * StrictMath.log1p(rivals);
        });
        return objects;
    }

    /** How far a blob in a color image falls short of dimming all colors alike. */
    private double tint(Blob blob, Sample tile) {
        if (tile.raster.channels != 3) {
            return 0;
        }
        double[] lights = new double[tile.raster.channels];
        double[] losses = new double[lights.length];
        for (int c = 0; c < lights.length; c++) {
            float[] levels = blob.coreAndGround(tile.raster, c);
            lights[c] = (levels[1] - reader.scaled(c, 0)) * reader.spread(c);
            losses[c] = (levels[1] - levels[0]) * reader.spread(c) / lights[c];
        }
        double dim = LEAST_LIGHT * Math.max(0, Arrays.stream(lights).max().getAsDouble());
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int c = 0; c < lights.length; c++) {
            if (lights[c] > dim) {
                least = Math.min(least, losses[c]);
                most = Math.max(most, losses[c]);
            }
        }
        return most > 0 ? Math.max(0, LEAST_NEUTRALITY - least / most) : 0;
    }

    /** One blob for each object: the first of those that it gave at different scales. */
    private static List<Blob> distinct(List<Blob> blobs) {
        List<Blob> distinct = new ArrayList<>();
        for (Blob blob : blobs) {
            if (distinct.stream().noneMatch(blob::coincidesWith)) {
                distinct.add(blob);
            }
        }
        return distinct;
    }

    private static boolean isPopulation(List<Double> radii) {
        double[] sorted = radii.stream().mapToDouble(radius -> radius).sorted().toArray();
        long alike = sorted.length == 0 ? 0 : countAlike(sorted, sorted[sorted.length / 2], SAME_SIZE);
        return alike >= LEAST_POPULATION && alike >= POPULATION_SHARE * sorted.length;
    }

    private static long countAlike(double[] radii, double radius, double factor) {
        return Arrays.stream(radii)
                .filter(other -> other <= radius * factor && other >= radius / factor)
                .count();
    }
}
