package texsynth.synthesis.graphcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;

/** The result as it grows, patch by patch. */
final class Composite {
    /** The distance between neighboring patches, as a share of their side. */
    private static final double STEP = 0.66;
    /** From this side on, a patch is cut in steps of two pixels. */
    private static final int SMALLEST_COARSE_PATCH = 32;

    private final Sample sample;
    private final Canvas canvas;
    private final SeamCosts seams;
    private final ReusePenalty reusePenalty;
    private final PatchFinder finder;

    Composite(Sample sample, float[] brightness, int[] lattice, Shape size) {
        this.sample = sample;
        canvas = new Canvas(sample.raster, size);
        seams = new SeamCosts(sample);
        reusePenalty = new ReusePenalty(sample, brightness);
        finder = new PatchFinder(sample, brightness, lattice, reusePenalty);
    }

    /** Lays overlapping patches on a grid that starts anywhere, so that the border is a place like any other. */
    void cover(Shape largest, Rng random, Job job) {
        int cell = largest.axes() == 2 && Math.min(largest.size(0), largest.size(1)) >= SMALLEST_COARSE_PATCH ? 2 : 1;
        Shape patch = new Shape(
                Arrays.stream(largest.sizes()).map(side -> side / cell * cell).toArray());
        Shape torus = canvas.shape();
        Shape grid = torus.reducedBy(Arrays.stream(patch.sizes())
                .map(side -> (int) Math.max(1, STEP * side))
                .toArray());
        int[] origin = Arrays.stream(torus.sizes()).map(random::nextInt).toArray();
        List<int[]> corners = new ArrayList<>();
        for (int i = 0; i < grid.count(); i++) {
            int[] corner = grid.locate(i, new int[origin.length]);
            Arrays.setAll(
                    corner,
                    axis -> origin[axis]
                            + (int) ((long) corner[axis] * torus.size(axis) / grid.size(axis)) / cell * cell);
            corners.add(corner);
        }
        lay(corners, patch, cell, random, job);
    }

    Canvas finish(Job job) {
        for (int pixel = 0; pixel < canvas.sources.length; pixel++) {
            canvas.copy(pixel, canvas.sources[pixel]);
        }
        SeamBlending.apply(canvas, seams, job);
        return canvas;
    }

    private void lay(List<int[]> places, Shape patch, int cell, Rng random, Job job) {
        Mask corners = Morphology.corners(sample.usable, patch);
        int[] anyCorners = corners.pixels();
        int[] steps = new Box(sample.shape(), new int[patch.axes()], patch).pixels();
        int[] offered = new int[steps.length];
        for (int k = 0; k < places.size(); k++) {
            job.progress((double) k / places.size());
            TorusBox place = new TorusBox(canvas.shape(), places.get(k), patch);
            int corner = finder.find(place, canvas.sources, corners, anyCorners, random.fork(k));
            Arrays.setAll(offered, i -> corner + steps[i]);
            boolean[] taken = new ExpansionMove(seams, place, canvas.sources, offered, cell).taken(job);
            take(place, offered, taken);
        }
    }

    private void take(TorusBox place, int[] offered, boolean[] taken) {
        for (int i = 0; i < taken.length; i++) {
            if (taken[i]) {
                reusePenalty.replace(canvas.sources[place.pixels[i]], offered[i]);
                canvas.sources[place.pixels[i]] = offered[i];
            }
        }
    }
}
