package texsynth.destripe;

import java.util.List;
import texsynth.destripe.grooves.Grooves;
import texsynth.destripe.lines.Scars;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.Response;
import texsynth.destripe.plane.Tile;
import texsynth.destripe.rays.RayDirections;
import texsynth.destripe.rays.ScratchLayer;
import texsynth.run.Job;

/** Cleans one tile: scars and deep grooves first, since they would pass for specimen, and then the faint lines. */
final class TileCleaner {
    /** On a binned plane, a narrower groove than this, in its pixels, is measured better at full size. */
    private static final float NARROWEST_BINNED = 5;
    /** The evidence, in standard deviations, that a direction needs in a tile that has a deep scratch. */
    private static final float LIKELY = 5;

    private final DamageCriteria criteria;
    private final boolean isBinned;

    TileCleaner(DamageCriteria criteria, boolean isBinned) {
        this.criteria = criteria;
        this.isBinned = isBinned;
    }

    /** Whether the tile by itself shows that its plane is scratched. */
    boolean isScratched(Tile tile) {
        return hasRoom(tile) && new ScratchLayer(tile, criteria).directions.areConvincing();
    }

    /** @param planeIsScratched whether other tiles have shown that; this one is then cleaned on less evidence */
    void clean(Tile tile, boolean planeIsScratched, Findings findings, Job job) {
        if (!hasRoom(tile)) {
            return;
        }
        findings.damagedLines += isBinned ? 0 : Scars.remove(tile, criteria, job.part(0, 0.1));
        ScratchLayer layer = new ScratchLayer(tile, criteria);
        boolean scratched = planeIsScratched || layer.directions.areConvincing();
        float narrowest = isBinned ? NARROWEST_BINNED : 0;
        List<Float> widths = new Grooves(tile, criteria, layer.directions).remove(narrowest, job);
        findings.grooves +=
                (int) widths.stream().filter(width -> width >= narrowest).count();
        if (!widths.isEmpty()) {
            layer = new ScratchLayer(tile, criteria);
            // Where there is one scratch, there are likely to be fainter ones.
            scratched |= layer.directions.found(true).stream().anyMatch(one -> one.evidence > LIKELY);
        }
        layer.directions.spared.forEach(direction -> findings.addSpared(direction.degrees, direction.evidence));
        List<RayDirections.Direction> directions = layer.directions.found(scratched);
        if (!directions.isEmpty()) {
            Field before = tile.brightness();
            Response[] responses = layer.remove(scratched, job.part(0.5, 1));
            directions.forEach(direction -> findings.addDirection(direction.degrees, direction.evidence));
            findings.addResponses(responses, tile, before);
        }
    }

    private static boolean hasRoom(Tile tile) {
        return tile.knownPixels >= Destriper.SHORTEST_SIDE * Destriper.SHORTEST_SIDE;
    }
}
