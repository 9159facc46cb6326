package texsynth.synthesis.solid;

import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.statistics.Quantiles;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;

/**
 * A few labels, each of which names a phase. Each has a channel, the signed distance to its outline, so that no label
 * lies between two others. A voxel takes the phase that it lies deepest in, after offsets that give each phase its
 * share of the sections (Delesse's principle: the share of the area is that of the volume).
 */
final class Phases implements Material {
    /** In voxels. It takes the steps between patches out of the boundaries. */
    private static final double SMOOTHING = 0.6;

    private static final int VOXELS_SAMPLED = 200_000;
    /** Each sweep sets every offset exactly, given the others. */
    private static final int SWEEPS = 8;

    private final Labels labels;
    private final Mask usable;

    Phases(Labels labels, Mask usable) {
        this.labels = labels;
        this.usable = usable;
    }

    @Override
    public Raster features() {
        Raster features = new Raster(usable.shape, 0);
        for (int phase = 0; phase < labels.count(); phase++) {
            int own = phase;
            Mask inside = Mask.where(usable.shape, pixel -> labels.of[pixel] == own);
            features = features.joined(Outlines.normalized(Outlines.signedDistances(inside, usable), usable, 1));
        }
        return features;
    }

    @Override
    public int[] sources(Raster solid, Matches matches, Job job) {
        Raster depths = Outlines.smoothed(solid, SMOOTHING, job);
        float[] offsets = offsets(depths);
        int[] phases = new int[solid.shape.count()];
        for (int voxel = 0; voxel < phases.length; voxel++) {
            phases[voxel] = deepest(depths, voxel, offsets, -1);
        }
        return labels.sources(phases, matches, job);
    }

    private float[] offsets(Raster depths) {
        int[] sampled = Sampling.stratified(depths.shape.count(), VOXELS_SAMPLED);
        float[] offsets = new float[labels.count()];
        float[] needs = new float[sampled.length];
        for (int step = 0; offsets.length > 1 && step < SWEEPS * offsets.length; step++) {
            int phase = step % offsets.length;
            for (int i = 0; i < needs.length; i++) {
                int rival = deepest(depths, sampled[i], offsets, phase);
                needs[i] = depths.get(sampled[i], rival) + offsets[rival] - depths.get(sampled[i], phase);
            }
            offsets[phase] = Quantiles.of(needs, (double) labels.areas[phase] / usable.count());
        }
        return offsets;
    }

    /** @param except a phase to pass over, or -1 */
    private static int deepest(Raster depths, int voxel, float[] offsets, int except) {
        int best = except == 0 ? 1 : 0;
        for (int phase = best + 1; phase < offsets.length; phase++) {
            if (phase != except
                    && depths.get(voxel, phase) + offsets[phase] > depths.get(voxel, best) + offsets[best]) {
                best = phase;
            }
        }
        return best;
    }
}
