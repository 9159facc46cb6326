package texsynth.repair;

import java.util.Arrays;
import java.util.Collections;
import texsynth.grid.Edge;
import texsynth.grid.Sample;
import texsynth.grid.filter.Diffusion;
import texsynth.repair.match.GuidanceField;
import texsynth.repair.match.HoleKind;
import texsynth.repair.match.OptimizedCopies;
import texsynth.repair.match.PatchCopies;
import texsynth.repair.match.PatchMatcher;
import texsynth.repair.match.PatchMeans;
import texsynth.repair.match.SourceImage;
import texsynth.repair.solve.Domain;
import texsynth.repair.solve.LeastSquaresProblem;
import texsynth.repair.solve.LocalFilters;
import texsynth.repair.solve.Padding;
import texsynth.repair.solve.PrincipalChannels;
import texsynth.repair.solve.Solver;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Fills the holes of a plane in three steps.
 *
 * <ol>
 *   <li>Local linear filters, an autoregressive model of the image, predict the holes smoothly.
 *   <li>Similar patches are found for that prediction; for wide holes and for outlines, by texture optimization.
 *   <li>The holes are solved for again, so that the filters make the same errors in them as in those patches. The
 *       grain is then real grain, and no seam or step in brightness is left.
 * </ol>
 *
 * <p>The first and the last step solve a {@link LeastSquaresProblem}, for one principal component of the channels at a
 * time. The seed fixes the result, whatever the number of threads.
 */
public final class Repair {
    /** The estimate gains from a wider filter; texture does not. */
    private static final int TEXTURE_RADIUS = 3;

    private static final int ESTIMATE_RADIUS = 4;
    /** Holds pixels near their copied values, or mismatches would add up across a blot to blotches. */
    private static final float TEXTURE_REGULARIZATION = 0.018f;

    private static final float ESTIMATE_REGULARIZATION = 0.008f;
    private static final int SMALLEST_MARGIN = 20;

    /** Bounds the box around a very large hole, and so its memory. */
    private static final int LARGEST_MARGIN = 256;

    /** Room beyond the widest search, for the patches at its edge. */
    private static final int PATCH_ROOM = 12;

    /** The progress at which the first and the second step end. */
    private static final double PREDICTED = 0.3;

    private static final double MATCHED = 0.8;

    private final Sample image;
    private final int[] holes;
    private final Edge edge;
    private Sample donor;

    /**
     * @param image two-dimensional, with one usable pixel at least
     * @param holes the unusable pixels whose values are wanted
     */
    public Repair(Sample image, int[] holes, Edge edge) {
        this.image = image;
        this.holes = holes;
        this.edge = edge;
    }

    /** How much of the image around a defect of this depth a repair can use. */
    public static int margin(int depth) {
        return depth <= 1
                ? SMALLEST_MARGIN
                : Math.max(2 * PatchMatcher.WIDEST_SEARCH + PATCH_ROOM, Math.min(2 * depth, LARGEST_MARGIN));
    }

    /** Roughly the working memory for each pixel of the image. */
    public static double bytesPerPixel(int channels) {
        return 90 + 36 * channels;
    }

    /** Takes patches from this sample and not from the image; null does not. */
    public Repair donor(Sample sample) {
        donor = sample;
        return this;
    }

    /** Structure and grain. */
    public Filling texture(Rng random, Job job) {
        return run(true, random, job);
    }

    /** The most likely values. */
    public Filling estimate(Rng random, Job job) {
        return run(false, random, job);
    }

    private Filling run(boolean texture, Rng random, Job job) {
        Job quiet = job.aside();
        Domain domain = Domain.of(image.usable, texture ? TEXTURE_RADIUS : ESTIMATE_RADIUS, edge);
        Solver solver = new Solver(domain, quiet);
        PrincipalChannels components =
                new PrincipalChannels(donor == null ? Collections.singletonList(image) : Arrays.asList(image, donor));
        float[][] planes = components.split(Diffusion.fill(image), domain.padding);
        LocalFilters[] filters = new LocalFilters[planes.length];
        for (int c = 0; c < planes.length; c++) {
            filters[c] = new LocalFilters(domain, planes[c], quiet);
            // Texture only compares with the prediction, and for color the first guess does as well.
            if (c == 0 || !texture) {
                solver.solve(
                        new LeastSquaresProblem(domain, filters[c], planes[c], new float[domain.shape.count()], 0),
                        quiet);
            }
            job.progress(PREDICTED * (c + 1) / planes.length);
        }

        SourceImage predicted = new SourceImage(domain.padding, planes, domain.known, domain.window);
        SourceImage origin = donor == null ? predicted : donorImage(domain, components);
        GuidanceField guidance = guidance(texture, domain, predicted, origin, random, job.part(PREDICTED, MATCHED));
        float[][] blended = new float[planes.length][];
        for (int c = 0; c < planes.length; c++) {
            blended[c] = guidance.plane(c);
            float[] errors = guidance.errors(c, filters[c]);
            solver.solve(
                    new LeastSquaresProblem(
                            domain,
                            filters[c],
                            blended[c],
                            errors,
                            texture ? TEXTURE_REGULARIZATION : ESTIMATE_REGULARIZATION),
                    quiet);
            job.progress(MATCHED + (1 - MATCHED) * (c + 1) / planes.length);
        }

        return gather(domain, origin, guidance, components, blended);
    }

    private GuidanceField guidance(
            boolean texture, Domain domain, SourceImage predicted, SourceImage origin, Rng random, Job job) {
        if (texture && donor == null && edge == Edge.MIRROR && HoleKind.needsOptimization(domain, predicted, holes)) {
            return new OptimizedCopies(domain, predicted, random, job);
        }
        PatchMatcher matcher = new PatchMatcher(domain, origin, donor != null);
        return texture
                ? new PatchCopies(domain, predicted, matcher, random, job)
                : new PatchMeans(domain, predicted, matcher, random, job);
    }

    private Filling gather(
            Domain domain,
            SourceImage origin,
            GuidanceField guidance,
            PrincipalChannels components,
            float[][] blended) {
        Filling filling = new Filling(holes.length, image.raster.channels);
        for (int i = 0; i < holes.length; i++) {
            int pixel = domain.padding.inner.toWhole(holes[i]);
            filling.sources[i] =
                    guidance.source(pixel) < 0 ? -1 : origin.padding.inner.fromWhole(guidance.source(pixel));
            for (int c = 0; c < image.raster.channels; c++) {
                filling.values.set(i, c, components.channel(blended, pixel, c));
            }
        }
        return filling;
    }

    private SourceImage donorImage(Domain domain, PrincipalChannels components) {
        Padding padding = new Padding(donor.shape(), domain.padding.width, Edge.MIRROR);
        return new SourceImage(
                padding, components.split(Diffusion.fill(donor), padding), padding.pad(donor.usable), domain.window);
    }
}
