package texsynth.repair.match;

import java.util.Arrays;
import java.util.Collections;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.filter.Filters;
import texsynth.repair.solve.Domain;
import texsynth.repair.solve.LocalFilters;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.optimization.FinalCopy;
import texsynth.synthesis.optimization.Schedule;
import texsynth.synthesis.optimization.Target;
import texsynth.synthesis.optimization.TextureOptimization;

/**
 * Guidance for a hole that is wider than a patch can bridge: texture optimization settles all of it together, from
 * coarse to fine. Patches are also compared by their grain, after Newson and others, "Video Inpainting of Complex
 * Scenes", or smooth ones would win wherever the mean is blurred.
 */
public final class OptimizedCopies implements GuidanceField {
    static final int PATCH_SIDE = 12;
    /** Coarser levels would see too few patches to choose from. */
    private static final int MOST_LEVELS = 4;

    private static final double GRAIN_SIGMA = 2;
    /** Beside 1 for the values. */
    private static final float GRAIN_WEIGHT = 4;
    /** Made pixels count this much beside intact ones, so that the rim leads. */
    private static final double CONFIDENCE = 0.3;

    private final Domain domain;
    private final SourceImage image;
    private final int[] sources;
    private final float[][] planes;

    /** @param image the domain's own, with a smooth guess in the holes */
    public OptimizedCopies(Domain domain, SourceImage image, Rng random, Job job) {
        this.domain = domain;
        this.image = image;
        Sample sample = new Sample(withGrain(image.planes, domain), domain.known);
        int depth = Arrays.stream(domain.unknown)
                .map(pixel -> domain.depth[pixel])
                .max()
                .orElse(1);
        // On the coarsest level, a patch reaches from the rim to the middle.
        int levels = 1;
        while (depth >> levels - 1 > PATCH_SIDE / 2 && levels < MOST_LEVELS) {
            levels++;
        }
        Schedule schedule = new Schedule()
                .patchSide(PATCH_SIDE)
                .levels(levels)
                .room(4)
                .rounds(3, 6, 10)
                .overlaps(2, 3, 4)
                .reach(4)
                // A part is free to be copied once, however small the hole.
                .allowance(0.7 * Math.max(1, (double) domain.known.count() / domain.unknown.length))
                .confidence(CONFIDENCE);
        TextureOptimization made = TextureOptimization.run(
                Collections.singletonList(sample), Target.holesOf(sample), schedule, random, job);
        sources = FinalCopy.strongest(made.estimate, made.fields.get(0), job);
        planes = new float[image.planes.length][];
        Arrays.setAll(planes, made.estimate.raster::channel);
    }

    /** The planes as channels, and then the local size of the first one's steps. */
    private static Raster withGrain(float[][] planes, Domain domain) {
        int width = domain.shape.size(0);
        float[] first = planes[0];
        Raster steps = new Raster(domain.shape, 1);
        for (int pixel = width; pixel < first.length; pixel++) {
            steps.values[pixel] = GRAIN_WEIGHT
                    * (Math.abs(first[pixel] - first[pixel - 1]) + Math.abs(first[pixel] - first[pixel - width]))
                    / 2;
        }
        Raster all = new Raster(domain.shape, 0);
        for (float[] plane : planes) {
            all = all.joined(new Raster(domain.shape, 1, plane));
        }
        return all.joined(Filters.blurWithin(steps, domain.known, GRAIN_SIGMA));
    }

    /** The patches' mean. The grain comes with the errors. */
    @Override
    public float[] plane(int component) {
        return planes[component];
    }

    /** Each pixel's source gives its error. On the rim, that is the source which the nearest made pixel continues. */
    @Override
    public float[] errors(int component, LocalFilters filters) {
        float[] errors = new float[sources.length];
        for (int equation : domain.equations) {
            int source = -1;
            for (int term : domain.terms) {
                source = sources[equation + term] < 0 ? source : sources[equation + term] - term;
            }
            if (source >= -domain.terms[0] && source < sources.length && domain.known.marked[source]) {
                errors[equation] = filters.error(equation, image.planes[component], source, domain.terms);
            }
        }
        return errors;
    }

    @Override
    public int source(int pixel) {
        return sources[pixel];
    }
}
