package texsynth.ops;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.imglib2.Interval;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import texsynth.detect.PlaneAnnotations;
import texsynth.detect.annotations.Annotation;
import texsynth.detect.annotations.AnnotationFinder;
import texsynth.detect.annotations.pixels.LazyPlane;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/**
 * The scale bars, labels, data banners and flat padding of a plane.
 *
 * <pre>{@code
 * Region drawn = Annotations.find(Channels.of(plane)).region();
 * }</pre>
 *
 * <p>The plane is only read, within its interval and on the calling thread. The result is immutable, and does not
 * refer to the plane.
 */
public final class Annotations {

    /** What was drawn. */
    public enum Kind {
        /** A bare bar, or a box with a bar and its text. */
        SCALE_BAR,
        /** The text of a bare bar, or a box with text. */
        LABEL,
        BANNER,
        PADDING
    }

    /** One annotation. */
    public static final class Item {
        private final Annotation found;

        private Item(Annotation found) {
            this.found = found;
        }

        public Kind kind() {
            return Kind.valueOf(found.kind.name());
        }

        /** Positions count from the image's minimum. */
        public Interval bounds() {
            PixelRectangle bounds = found.bounds();
            return Intervals.createMinSize(bounds.left, bounds.top, bounds.width(), bounds.height());
        }

        /** Such as "scale bar (90 x 43 at 434, 364)". */
        @Override
        public String toString() {
            PixelRectangle bounds = found.bounds();
            return kind().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " (" + bounds.width() + " x "
                    + bounds.height() + " at " + bounds.left + ", " + bounds.top + ")";
        }
    }

    final PlaneAnnotations found;

    private Annotations(PlaneAnnotations found) {
        this.found = found;
    }

    /** Searches with no way to cancel. */
    public static Annotations find(Channels<?> plane) {
        return find(plane, Job.unwatched());
    }

    /** Searches a two-dimensional image, on one thread. It reads a part of the pixels, and copies no plane. */
    public static Annotations find(Channels<?> plane, Job job) {
        Shape shape = plane.requirePlane();
        List<LazyPlane> channels = new ArrayList<>();
        for (int c = 0; c < plane.count(); c++) {
            channels.add(new LazyPlane(shape.size(0), shape.size(1), readerOf(plane.channel(c))));
        }
        return new Annotations(new PlaneAnnotations(shape, AnnotationFinder.find(channels, job)));
    }

    /** No annotations, for a plane of this size. */
    public static Annotations none(long... dimensions) {
        return new Annotations(new PlaneAnnotations(Shape.refusingHuge(dimensions, 1), Collections.emptyList()));
    }

    /** The pixels of a plane's annotations, if they are to be kept. */
    static PixelSet pixelsToKeep(Channels<?> plane, boolean keepAnnotations, Job job) {
        return keepAnnotations ? find(plane, job).found.pixels() : PixelSet.empty(plane.shape());
    }

    private static LazyPlane.Reader readerOf(RandomAccessibleInterval<? extends RealType<?>> channel) {
        RandomAccess<? extends RealType<?>> access = channel.randomAccess();
        long left = channel.min(0);
        long top = channel.min(1);
        return (x, y) -> {
            access.setPosition(left + x, 0);
            access.setPosition(top + y, 1);
            return access.get().getRealDouble();
        };
    }

    public List<Item> items() {
        return found.stream().map(Item::new).collect(Collectors.toList());
    }

    /** Their pixels, with a rim of two or three for soft edges. */
    public Region region() {
        return new Region(found.pixels());
    }

    /** Only what was drawn on purpose: scale bars, labels and banners. */
    public Annotations withoutPadding() {
        return new Annotations(found.withoutPadding());
    }

    /** With the padding ending where missing tiles begin, so that those are filled from the specimen. */
    public Annotations besideGaps(Region gaps) {
        return new Annotations(found.besideGaps(gaps.pixels));
    }

    /** Without those that the marks cover almost wholly, and so declare to be defects. */
    public Annotations outside(Region marks) {
        return new Annotations(found.outside(marks.pixels));
    }
}
