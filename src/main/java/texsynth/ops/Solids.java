package texsynth.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.labels.ValueCensus;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Rng;
import texsynth.synthesis.SampleCheck;
import texsynth.synthesis.solid.SolidSynthesis;

/**
 * Makes three-dimensional microstructures from two-dimensional sections.
 *
 * <pre>{@code
 * Result<UnsignedByteType> made = Solids.synthesize(Sections.of(Channels.of(img)), new SolidSettings());
 * RandomAccessibleInterval<UnsignedByteType> solid = made.image();
 * }</pre>
 *
 * <p>The sections are only read. The solid wraps on every axis, and each voxel is a copy of a finite pixel. The source
 * map of a single section has that section's two axes. With more, a third counts the given ones, in the order xy, xz,
 * yz. One seed gives one result on any number of threads.
 */
public final class Solids {
    private Solids() {}

    /** Synthesizes on all cores, without reporting progress or notes. */
    public static <T extends RealType<T>> Result<T> synthesize(Sections<T> sections, SolidSettings settings) {
        return synthesize(sections, settings, Job.unwatched());
    }

    public static <T extends RealType<T>> Result<T> synthesize(Sections<T> sections, SolidSettings settings, Job job) {
        Channels<T> stack = sections.stack();
        Shape size = Shape.refusingHuge(settings.size(), stack.count());
        Memory.require(
                SolidSynthesis.bytesPerVoxel(stack.count()) * size.count(),
                "A solid of " + size + " voxels",
                "Ask for a smaller one");
        Shape shape = stack.shape();
        int[] given = sections.given();
        List<PixelSet> samples = new ArrayList<>();
        boolean looksSegmented = true;
        for (int slice = 0; slice < given.length; slice++) {
            ImageView plane = sections.plane(given[slice]).view();
            PixelSet sample = sampleOf(sections, given[slice], settings, job);
            looksSegmented &= looksSegmented(plane, sample.complement(), job);
            int width = plane.shape().size(0);
            int start = slice * shape.stride(2);
            samples.add(sample.moved(shape, pixel -> start + pixel / width * shape.size(0) + pixel % width));
        }
        boolean isAutomatic = settings.values() == SolidSettings.Values.AUTO;
        if (isAutomatic && looksSegmented) {
            job.note("The image looks segmented, so its values are taken as labels; values=intensities prevents that.");
        }
        Excerpt excerpt = Excerpt.ofSample(stack.view(), PixelSet.union(samples), job);
        int[] sources = SolidSynthesis.sources(
                excerpt.sample,
                sections.slicesAcrossAxes(),
                isAutomatic ? looksSegmented : settings.values() == SolidSettings.Values.LABELS,
                size,
                new Rng(settings.seed()),
                job);
        int[] inStack = excerpt.box.pixels();
        Arrays.setAll(sources, voxel -> inStack[sources[voxel]]);
        Shape input = given.length == 1 ? sections.plane(0).shape() : shape;
        return new Result<>(stack, new SourceMap(input, size, null, sources));
    }

    /** The pixels of one section to learn from, once they are known to be enough. */
    private static PixelSet sampleOf(Sections<?> sections, int index, SolidSettings settings, Job job) {
        Channels<?> plane = sections.plane(index);
        Region area = sections.area(index);
        PixelSet sample = area == null ? PixelSet.of(Box.all(plane.shape())) : area.pixels;
        if (settings.annotations()) {
            Annotations drawn = Annotations.find(plane, job);
            // The background of a segmented image is as flat as padding.
            if (looksSegmented(plane.view(), sample.complement(), job)) {
                drawn = drawn.withoutPadding();
            }
            if (sample.countShared(drawn.region().pixels) > 0) {
                job.note("Left out of the " + Sections.NAMES[index] + " section: "
                        + drawn.items().stream().map(Object::toString).collect(Collectors.joining(", "))
                        + "; annotations=false treats them as specimen.");
                sample = sample.minus(drawn.region().pixels);
            }
        }
        SampleCheck.warnOrRefuse(Excerpt.ofSample(plane.view(), sample, job).sample, area != null, job);
        return sample;
    }

    private static boolean looksSegmented(ImageView plane, PixelSet ignored, Job job) {
        ValueCensus census = new ValueCensus(plane.channels());
        census.add(plane, Collections.nCopies(plane.channels(), ignored), job);
        return census.isTwoValued() || ValueCensus.looksLikeLabels(plane, ignored, job);
    }
}
