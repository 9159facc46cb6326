package texsynth.synthesis.solid;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Rng;
import texsynth.synthesis.optimization.Schedule;
import texsynth.synthesis.optimization.Target;
import texsynth.synthesis.optimization.TextureOptimization;

/**
 * A solid whose planes along all three axes look like given sections: Kopf, Fu, Cohen-Or, Deussen, Lischinski and Wong,
 * "Solid Texture Synthesis from 2D Exemplars". It is {@link TextureOptimization} with three flat exemplars, held to
 * their histogram. The solid wraps on every axis, and all of its voxels are copies.
 */
public final class SolidSynthesis {
    /** More labels than this name objects, and not phases. */
    private static final int MOST_PHASES = 16;

    /** The paper's. */
    private static final int PATCH_SIDE = 8;
    /** On the coarsest, a patch spans 32 pixels. One more would see nothing of small objects but their lighting. */
    private static final int LEVELS = 3;
    /** In pixels. Objects whose mean chord is longer get a further level. */
    private static final double LONG_CHORD = 20;
    /** From the finest level up. Coarse levels are cheap, and it is there that the three directions come to agree. */
    private static final int[] ROUNDS = {3, 12, 24};

    private static final int[] OVERLAPS = {2, 2, 4};
    /** A solid's planes cannot use all parts of a section alike. */
    private static final double ALLOWANCE = 1.2;
    /** The share of the time that is spent before the final copies. */
    private static final double OPTIMIZING = 0.9;

    private SolidSynthesis() {}

    /**
     * For each voxel, the stack's pixel to copy.
     *
     * @param stack the sections, as planes that each have usable pixels
     * @param planes for each axis of the solid, the plane of the section that lies across it
     * @param isSegmented whether the values are names, and not measurements
     */
    public static int[] sources(Sample stack, int[] planes, boolean isSegmented, Shape size, Rng random, Job job) {
        Material material = isSegmented ? segmented(stack) : new Intensities(stack);
        Sample features = new Sample(material.features(), stack.usable);
        int channels = features.raster.channels;
        Shape.refusingHuge(size.dimensions(), channels);
        Memory.require(
                bytesPerVoxel(channels) * size.count(), "A solid of " + size + " voxels", "Ask for a smaller one");
        List<Section> sections = IntStream.range(0, planes.length)
                .mapToObj(axis -> new Section(
                        stack.usable, planes[axis], axis, stack.shape().size(2) == 1))
                .collect(Collectors.toList());
        TextureOptimization made = TextureOptimization.run(
                sections.stream().map(section -> section.cutFrom(features)).collect(Collectors.toList()),
                Target.torus(size, channels),
                schedule(Outlines.meanChord(features) > LONG_CHORD ? LEVELS + 1 : LEVELS),
                random,
                job.part(0, OPTIMIZING));
        Matches matches = new Matches(made.fields, sections, size.count());
        int[] sources = material.sources(made.estimate.raster, matches, job);
        job.progress(1);
        return sources;
    }

    /** Roughly the working memory, for so many channels to match. */
    public static double bytesPerVoxel(int channels) {
        return TextureOptimization.bytesPerPixel(channels) + 12 * channels;
    }

    private static Material segmented(Sample stack) {
        Labels labels = new Labels(stack);
        return labels.count() <= MOST_PHASES ? new Phases(labels, stack.usable) : new Grains(labels, stack);
    }

    private static Schedule schedule(int levels) {
        return new Schedule()
                .patchSide(PATCH_SIDE)
                .levels(levels)
                .rounds(ROUNDS)
                .overlaps(OVERLAPS)
                .allowance(ALLOWANCE)
                .confidence(1)
                .correction(new VariogramMatching());
    }
}
