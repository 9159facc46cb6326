package texsynth.destripe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.destripe.lines.LineOffsets;
import texsynth.destripe.plane.ChannelRanges;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.LayeredPlane;
import texsynth.destripe.plane.Tile;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.run.Job;

/**
 * Takes scratches and stripes out of a plane: first what runs along whole rows and columns; then, if the plane is
 * large, the wide marks that a {@link BinnedPlane} shows; and last, tile by tile, all the rest.
 */
public final class Destriper {
    /** A narrower plane has too few lines to tell stripes from specimen. */
    public static final int SHORTEST_SIDE = 32;
    /** How many tiles are asked whether a large plane is scratched. A third of them decide it. */
    private static final int SURVEYED_TILES = 8;
    /** What a whole-length measurement counts for beside a tile's rays, in standard deviations. */
    private static final double LINE_EVIDENCE = 10;

    private final LayeredPlane plane;
    private final DamageCriteria criteria;
    private final ChannelRanges ranges;
    private final BlendedTiles tiling;
    private final TileCleaner cleaner;
    private final Findings findings;
    private final List<LineOffsets> lineOffsets = new ArrayList<>();
    private BinnedPlane binned;

    private Destriper(LayeredPlane plane, DamageCriteria criteria) {
        this.plane = plane;
        this.criteria = criteria;
        ranges = new ChannelRanges(plane);
        tiling = new BlendedTiles(plane.shape());
        cleaner = new TileCleaner(criteria, plane instanceof BinnedPlane);
        findings = new Findings(plane.channels());
    }

    /** Changes the plane through {@link LayeredPlane#subtract}. The result does not depend on the job's threads. */
    public static Findings clean(LayeredPlane plane, DamageCriteria criteria, Job job) {
        Destriper destriper = new Destriper(plane, criteria);
        destriper.measureLines(job.part(0, 0.05));
        destriper.cleanAllScales(job.part(0.05, 1));
        return destriper.findings;
    }

    /** About how much memory {@link #clean} takes: for the tiles at work, one row of tiles, and the binned plane. */
    public static double bytesFor(Shape plane, int channels, int threads) {
        BlendedTiles tiling = new BlendedTiles(plane);
        double longest = Math.max(tiling.size(0), tiling.size(1));
        double tiles = Math.min(threads, tiling.columns() * tiling.rows()) * longest * longest * (100 + 40 * channels);
        return tiles + Float.BYTES * channels * ((double) plane.size(0) * tiling.size(1) + plane.count() / 8.0);
    }

    private void measureLines(Job job) {
        int[] axes = Arrays.stream(new int[] {0, 1})
                .filter(axis -> criteria.allows(LineOffsets.degreesOf(axis)))
                .toArray();
        LineOffsets[] measured = new LineOffsets[axes.length];
        if (axes.length > 0) {
            job.forEach(axes.length, i -> measured[i] = new LineOffsets(plane, axes[i], ranges, criteria, job));
        }
        for (LineOffsets lines : measured) {
            lineOffsets.add(lines);
            findings.damagedLines += lines.deadLines();
        }
    }

    private void cleanAllScales(Job job) {
        int factor = BinnedPlane.factorFor(plane.shape());
        double share = factor == 1 ? 0 : 1.0 / (factor * factor);
        if (factor > 1) {
            BinnedPlane coarse = new BinnedPlane(plane, factor, box -> read(box, new Findings(plane.channels())), job);
            Destriper inner = new Destriper(coarse, criteria);
            inner.cleanAllScales(job.part(0, share));
            findings.add(inner.findings, 0);
            coarse.spread(inner.findings.opaque, findings.opaque);
            binned = coarse;
        }
        cleanTiles(isScratched(job.aside()), job.part(share, 1));
    }

    private boolean isScratched(Job job) {
        int tiles = tiling.columns() * tiling.rows();
        int[] votes = new int[Math.min(tiles, SURVEYED_TILES)];
        if (tiles > 1) {
            job.forEach(votes.length, i -> {
                int index = (int) ((i + 0.5) * tiles / votes.length);
                Box box = tiling.box(index % tiling.columns(), index / tiling.columns());
                votes[i] = cleaner.isScratched(read(box, new Findings(plane.channels()))) ? 1 : 0;
            });
        }
        return 3 * Arrays.stream(votes).sum() > votes.length;
    }

    /** A tile, less what has been measured on the whole plane so far. */
    private Tile read(Box box, Findings found) {
        Tile tile = new Tile(plane, box, ranges);
        for (LineOffsets lines : lineOffsets) {
            Field before = lines.hasStripes() ? tile.brightness() : null;
            lines.subtractFrom(tile);
            if (before != null) {
                found.addDirection(lines.degrees(), LINE_EVIDENCE);
                found.addResponses(lines.responses, tile, before);
            }
        }
        if (binned != null) {
            binned.subtractFrom(tile);
        }
        return tile;
    }

    private void cleanTiles(boolean scratched, Job job) {
        int width = plane.shape().size(0);
        float[][] band = new float[plane.channels()][width * tiling.size(1)];
        for (int row = 0; row < tiling.rows(); row++) {
            cleanRow(row, scratched, band, job.part((double) row / tiling.rows(), (row + 1.0) / tiling.rows()));
            // The next row of tiles starts below these lines, so they may be changed now.
            int finished = tiling.start(1, row + 1) - tiling.start(1, row);
            plane.subtract(tiling.start(1, row), finished, band);
            for (float[] values : band) {
                System.arraycopy(values, finished * width, values, 0, values.length - finished * width);
                Arrays.fill(values, values.length - finished * width, values.length, 0);
            }
        }
    }

    /** Tiles are added up in their order, whichever thread cleans them. */
    private void cleanRow(int row, boolean scratched, float[][] band, Job job) {
        int columns = tiling.columns();
        for (int first = 0; first < columns; first += job.threads()) {
            int start = first;
            Tile[] tiles = new Tile[Math.min(job.threads(), columns - first)];
            Findings[] found = new Findings[tiles.length];
            Job batch = job.part((double) first / columns, (double) (first + tiles.length) / columns);
            batch.share(tiles.length, (part, i) -> {
                found[i] = new Findings(plane.channels());
                tiles[i] = read(tiling.box(start + i, row), found[i]);
                cleaner.clean(tiles[i], scratched, found[i], part);
            });
            for (int i = 0; i < tiles.length; i++) {
                findings.add(found[i], 0);
                blend(tiles[i], tiling.weights(0, first + i), tiling.weights(1, row), band);
            }
        }
    }

    private void blend(Tile tile, float[] across, float[] down, float[][] band) {
        int width = plane.shape().size(0);
        for (int c = 0; c < band.length; c++) {
            float[] taken = tile.taken(c);
            for (int y = 0; y < tile.height; y++) {
                for (int x = 0; x < tile.width; x++) {
                    band[c][y * width + tile.left + x] += across[x] * down[y] * taken[y * tile.width + x];
                }
            }
        }
        for (int pixel : tile.opaque.pixels()) {
            if (across[pixel % tile.width] * down[pixel / tile.width] > 0) {
                findings.opaque.set((tile.top + pixel / tile.width) * width + tile.left + pixel % tile.width);
            }
        }
    }
}
