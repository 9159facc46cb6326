package texsynth.repair;

import java.util.Arrays;
import java.util.Collections;
import texsynth.grid.Edge;
import texsynth.grid.Sample;
import texsynth.grid.filter.Diffusion;
import texsynth.repair.match.GuidanceField;
import texsynth.repair.match.PatchCopies;
import texsynth.repair.match.PatchMatcher;
import texsynth.repair.match.PatchMeans;
import texsynth.repair.match.SourceImage;
import texsynth.repair.solve.Domain;
import texsynth.repair.solve.Equations;
import texsynth.repair.solve.LocalFilters;
import texsynth.repair.solve.Padding;
import texsynth.repair.solve.PrincipalChannels;
import texsynth.repair.solve.Solver;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Fills the holes of a plane in three steps. Local linear filters predict them smoothly. Similar patches are found for
 * that prediction. Then the holes are solved for again, so that the filters make the same errors in them as in those
 * patches: the grain is real grain, and no seam or step in brightness is left.
 */
public final class Repair {
    /** The estimate gains from a wider filter; texture does not. */
    private static final int TEXTURE_RADIUS = 3;

    private static final int ESTIMATE_RADIUS = 4;
    /** Without it, mismatches add up across a blot to blotches that no source has. */
    private static final float TEXTURE_TETHER = 0.018f;

    private static final float ESTIMATE_TETHER = 0.008f;
    private static final int SMALLEST_MARGIN = 20;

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
        return depth <= 1 ? SMALLEST_MARGIN : Math.max(2 * PatchMatcher.WIDEST_SEARCH + 12, Math.min(2 * depth, 256));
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
        Domain site = Domain.of(image.usable, texture ? TEXTURE_RADIUS : ESTIMATE_RADIUS, edge);
        Solver solver = new Solver(site, quiet);
        PrincipalChannels components =
                new PrincipalChannels(donor == null ? Collections.singletonList(image) : Arrays.asList(image, donor));
        float[][] planes = components.split(Diffusion.fill(image), site.padding);
        LocalFilters[] filters = new LocalFilters[planes.length];
        for (int c = 0; c < planes.length; c++) {
            filters[c] = new LocalFilters(site, planes[c], quiet);
            // Texture only compares with the prediction, and for color the first guess does as well.
            if (c == 0 || !texture) {
                solver.solve(new Equations(site, filters[c], planes[c], new float[site.shape.count()], 0), quiet);
            }
            job.progress(0.3 * (c + 1) / planes.length);
        }

        SourceImage predicted = new SourceImage(site.padding, planes, site.known, site.window);
        SourceImage origin = donor == null ? predicted : donorTerrain(site, components);
        PatchMatcher sources = new PatchMatcher(site, origin, donor != null);
        GuidanceField borrowed = texture
                ? new PatchCopies(site, predicted, sources, random, job.part(0.3, 0.8))
                : new PatchMeans(site, predicted, sources, random, job.part(0.3, 0.8));

        float[][] blended = new float[planes.length][];
        for (int c = 0; c < planes.length; c++) {
            blended[c] = borrowed.plane(c);
            float[] errors = borrowed.errors(c, filters[c]);
            solver.solve(
                    new Equations(site, filters[c], blended[c], errors, texture ? TEXTURE_TETHER : ESTIMATE_TETHER),
                    quiet);
            job.progress(0.8 + 0.2 * (c + 1) / planes.length);
        }

        return gather(site, origin, borrowed, components, blended);
    }

    private Filling gather(
            Domain site, SourceImage origin, GuidanceField borrowed, PrincipalChannels components, float[][] blended) {
        Filling filling = new Filling(holes.length, image.raster.channels);
        for (int i = 0; i < holes.length; i++) {
            int pixel = site.padding.inner.toWhole(holes[i]);
            filling.sources[i] =
                    borrowed.source(pixel) < 0 ? -1 : origin.padding.inner.fromWhole(borrowed.source(pixel));
            for (int c = 0; c < image.raster.channels; c++) {
                filling.values.set(i, c, components.channel(blended, pixel, c));
            }
        }
        return filling;
    }

    private SourceImage donorTerrain(Domain site, PrincipalChannels components) {
        Padding padding = new Padding(donor.shape(), site.padding.width, Edge.MIRROR);
        return new SourceImage(
                padding, components.split(Diffusion.fill(donor), padding), padding.pad(donor.usable), site.window);
    }
}
