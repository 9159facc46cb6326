package texsynth.ops;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import texsynth.destripe.Destriper;
import texsynth.destripe.Findings;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/**
 * Removes scratches and stripes that the specimen shows through, by estimating them as a layer and subtracting it.
 *
 * <pre>{@code
 * Destriped<UnsignedByteType> clean = Destriping.remove(Channels.of(img), new DestripeSettings());
 * double[] degrees = clean.report().directions();
 * }</pre>
 *
 * <p>The image needs two axes or more, and nothing outside its interval is read.
 * Each plane of a stack is treated alone. Annotations, protected pixels, and those that are NaN or infinite in a
 * channel are neither changed nor used. Integers are rounded, and clamped to their type. The result does not depend on
 * the number of threads.
 */
public final class Destriping {
    private Destriping() {}

    /** On all cores, without reporting progress. */
    public static <T extends RealType<T>> Destriped<T> remove(Channels<T> image, DestripeSettings settings) {
        return remove(image, settings, Job.unwatched());
    }

    /** Returns a new image, and only reads this one. */
    public static <T extends RealType<T>> Destriped<T> remove(Channels<T> image, DestripeSettings settings, Job job) {
        Shape shape = image.shape();
        double bytes = image.channel(0).getAt(image.channel(0).minAsLongArray()).getBitsPerPixel() / 8.0;
        Memory.require(bytes * shape.count() * image.count(), "A copy of " + shape + " pixels", "Work in place");
        RandomAccessibleInterval<T> copy = image.allocate(image.channel(0));
        image.copyTo(image.split(copy));
        return removeInPlace(image.split(copy), settings, job);
    }

    /** Changes the image on all cores, without reporting progress. */
    public static <T extends RealType<T>> Destriped<T> removeInPlace(Channels<T> image, DestripeSettings settings) {
        return removeInPlace(image, settings, Job.unwatched());
    }

    /** Changes the image, with little memory besides. A run that is cancelled leaves it partly done. */
    public static <T extends RealType<T>> Destriped<T> removeInPlace(
            Channels<T> image, DestripeSettings settings, Job job) {
        Shape shape = image.shape();
        if (shape.axes() < 2) {
            throw new Refusal("A signal of " + shape + " values has no stripes", "Give a plane or a stack");
        }
        Shape flat = new Shape(shape.size(0), shape.size(1));
        int planes = shape.count() / flat.count();
        boolean tooSmall = Math.min(flat.size(0), flat.size(1)) < Destriper.SHORTEST_SIDE;
        Findings findings = new Findings(image.count());
        BitSet[] opaque = new BitSet[image.count()];
        Arrays.setAll(opaque, c -> new BitSet());
        for (int index = 0; index < planes && !tooSmall && settings.strength() > 0; index++) {
            Channels<T> plane = image.plane(index);
            PixelSet protect = Region.protectedIn(settings.protect(), index, flat, planes);
            PixelSet excluded = Annotations.pixelsToKeep(plane, settings.keepAnnotations(), job)
                    .union(protect);
            int origin = index * flat.count();
            Job part = job.part((double) index / planes, (index + 1.0) / planes);
            clean(plane, excluded, settings, part, (found, channels) -> {
                findings.add(found, channels[0]);
                Arrays.stream(channels).forEach(c -> found.opaque.stream().forEach(at -> opaque[c].set(origin + at)));
            });
        }
        List<Region> regions = Arrays.stream(opaque)
                .map(pixels -> new Region(new PixelSet(shape, pixels)))
                .collect(Collectors.toList());
        return new Destriped<>(image, new DestripeReport(findings, image.count(), tooSmall), regions);
    }

    /** @param results is given what was found in each group of channels, and their numbers */
    private static <T extends RealType<T>> void clean(
            Channels<T> plane,
            PixelSet excluded,
            DestripeSettings settings,
            Job job,
            BiConsumer<Findings, int[]> results) {
        int together = settings.color() ? plane.count() : 1;
        DamageCriteria criteria =
                new DamageCriteria(DestripeSettings.DEFAULT_STRENGTH / settings.strength(), settings.angle());
        int groups = plane.count() / together;
        int threads = job.threads();
        while (threads > 1 && Destriper.bytesFor(plane.shape(), together, threads) > Memory.available()) {
            threads--;
        }
        Memory.require(
                Destriper.bytesFor(plane.shape(), together, threads),
                "Removing scratches from " + plane.shape() + " pixels",
                "Close other images");
        for (int group = 0; group < groups; group++) {
            int[] channels = IntStream.range(group, group + together).toArray();
            ScaledPlane<T> scaled = new ScaledPlane<>(plane.select(channels), excluded);
            if (!scaled.isConstant()) {
                Job part = job.withThreads(threads).part((double) group / groups, (group + 1.0) / groups);
                results.accept(Destriper.clean(scaled, criteria, part), channels);
            }
        }
    }
}
