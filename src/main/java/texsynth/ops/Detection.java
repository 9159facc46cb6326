package texsynth.ops;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import texsynth.detect.DetectionStack;
import texsynth.detect.Detector;
import texsynth.detect.Scanlines;
import texsynth.detect.fixed.FixedDefects;
import texsynth.detect.gaps.Gaps;
import texsynth.detect.scratches.Scratches;
import texsynth.detect.spots.Spots;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Refusal;

/**
 * Finds defects.
 *
 * <pre>{@code
 * Region scratches = Detection.find(Channels.of(plane), new DetectSettings().sensitivity(60));
 * RandomAccessibleInterval<BitType> mask = scratches.grownBy(1).image();
 * Region dust = Detection.findInStack(Channels.of(movie), new DetectSettings().kind(Kind.FIXED));
 * }</pre>
 *
 * <p>The image is only read, within its interval. A region counts from its minimum, and does not depend on the number
 * of threads. Annotations and protected pixels are passed over, and so are NaN and infinite ones, unless they are gaps.
 */
public final class Detection {
    private Detection() {}

    /** Searches on all cores, without reporting progress. */
    public static Region find(Channels<?> plane, DetectSettings settings) {
        return find(plane, settings, Job.unwatched());
    }

    /** The defects of a two-dimensional image, in any channel; empty if there are none. */
    public static Region find(Channels<?> plane, DetectSettings settings, Job job) {
        plane.requirePlane();
        return findInStack(plane, settings, job);
    }

    /** Searches on all cores, without reporting progress. */
    public static Region findInStack(Channels<?> stack, DetectSettings settings) {
        return findInStack(stack, settings, Job.unwatched());
    }

    /** The defects of an image whose axes are x, y, and then z, time or both; in any channel. */
    public static Region findInStack(Channels<?> stack, DetectSettings settings, Job job) {
        Shape shape = stack.shape();
        if (shape.axes() < 2 || shape.axes() > 4) {
            throw new Refusal("A stack has two to four axes, and the image is " + shape, "Give x, y, z and time");
        }
        PlaneSource source = planesOf(stack);
        IntFunction<List<Region>> defects = byPlane(source, settings, job);
        BitSet found = new BitSet();
        for (int index = 0; index < source.slices() * source.frames(); index++) {
            int start = index * shape.size(0) * shape.size(1);
            defects.apply(index).stream().reduce(Region::with).get().pixels.stream()
                    .forEach(pixel -> found.set(start + pixel));
        }
        return new Region(new PixelSet(shape, found));
    }

    /** Searches on all cores, without reporting progress. */
    public static IntFunction<List<Region>> byPlane(PlaneSource stack, DetectSettings settings) {
        return byPlane(stack, settings, Job.unwatched());
    }

    /**
     * For a plane's number, one region for each of its channels; only gaps differ between channels. A plane is searched
     * each time it is asked for, from one thread at a time. Fixed defects are found once, by this call.
     */
    public static IntFunction<List<Region>> byPlane(PlaneSource stack, DetectSettings settings, Job job) {
        DetectionStack searched = new SearchedStack(stack, settings, job);
        int count = searched.planes().count();
        IntFunction<Job> parts = index -> job.part((double) index / count, (index + 1.0) / count);
        double sensitivity = settings.sensitivity();
        if (settings.kind() == DetectSettings.Kind.GAPS) {
            Gaps gaps = new Gaps(searched, settings.keepAnnotations(), sensitivity, job);
            return index ->
                    gaps.in(index, parts.apply(index)).stream().map(Region::new).collect(Collectors.toList());
        }
        Detector detector = detectorOf(settings, searched, job);
        return index -> {
            ImageView plane = searched.plane(index);
            PixelSet excluded = searched.excluded(index);
            PixelSet found = detector.find(plane, excluded, sensitivity, parts.apply(index));
            return Collections.nCopies(plane.channels(), new Region(found.minus(excluded)));
        };
    }

    private static Detector detectorOf(DetectSettings settings, DetectionStack stack, Job job) {
        switch (settings.kind()) {
            case FIXED:
                PixelSet fixed = FixedDefects.find(stack, settings.sensitivity(), job);
                return (plane, excluded, sensitivity, part) -> fixed;
            case SCANLINES:
                return Scanlines::inStrips;
            case SPOTS:
                return Spots::find;
            default:
                return Scratches::find;
        }
    }

    private static PlaneSource planesOf(Channels<?> stack) {
        Shape shape = stack.shape();
        return new PlaneSource() {
            @Override
            public int slices() {
                return shape.axes() > 2 ? shape.size(2) : 1;
            }

            @Override
            public int frames() {
                return shape.axes() > 3 ? shape.size(3) : 1;
            }

            @Override
            public Channels<?> plane(int index) {
                return stack.plane(index);
            }
        };
    }
}
