package texsynth.ops;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.imglib2.Interval;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import texsynth.detect.annotations.Annotation;
import texsynth.detect.annotations.AnnotationFinder;
import texsynth.detect.annotations.pixels.LazyPlane;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.grid.Shape;
import texsynth.run.Job;

/**
 * The scale bars, labels, data banners and flat padding of a plane. Immutable.
 *
 * <pre>{@code
 * Region drawn = Annotations.find(Channels.of(plane), Job.unwatched()).region();
 * }</pre>
 */
public final class Annotations {
    /** Marks that cover this share of an annotation outline it as a defect, such as a dropped strip. */
    private static final double WHOLLY_MARKED = 0.9;
    /** Marks that cover this share of an annotation are meant to remove it, not to mend it. */
    private static final double MOSTLY_MARKED = 0.5;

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

    private final Shape shape;
    private final List<Annotation> found;

    private Annotations(Shape shape, List<Annotation> found) {
        this.shape = shape;
        this.found = found;
    }

    /** Searches a two-dimensional image, on one thread. It reads a part of the pixels, and copies no plane. */
    public static Annotations find(Channels<?> plane, Job job) {
        Shape shape = Repairs.requirePlane(plane);
        List<LazyPlane> channels = new ArrayList<>();
        for (int c = 0; c < plane.count(); c++) {
            channels.add(new LazyPlane(shape.size(0), shape.size(1), readerOf(plane.channel(c))));
        }
        return new Annotations(shape, AnnotationFinder.find(channels, job));
    }

    /** No annotations, for a plane of this size. */
    public static Annotations none(long... dimensions) {
        return new Annotations(Shape.refusingHuge(dimensions, 1), Collections.emptyList());
    }

    /** A plane's annotations, if they are to be kept, with a protected region, which may be null. */
    static Region leftAlone(Channels<?> plane, boolean keepAnnotations, Region protect, Job job) {
        Region drawn = (keepAnnotations ? find(plane, job) : none(plane.dimensions())).region();
        return protect == null ? drawn : drawn.with(protect);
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
        return regionOf(found.stream().flatMap(one -> one.extent.stream()).collect(Collectors.toList()));
    }

    /** Without those that the marks cover almost wholly, and so declare to be defects. */
    public Annotations outside(Region marks) {
        List<Annotation> rest = new ArrayList<>();
        boolean isDefect = false;
        for (Annotation one : found) {
            // Bare text follows its bar, and is a label only if that is a scale bar.
            isDefect = one.opaque.isEmpty() ? isDefect : markedShare(one.opaque, marks) >= WHOLLY_MARKED;
            if (!isDefect) {
                rest.add(one);
            }
        }
        return new Annotations(shape, rest);
    }

    /** The opaque areas that the marks lie on, and leave enough of to be filled from. */
    List<Region> mendedBy(Region marks) {
        List<Region> areas = new ArrayList<>();
        for (Annotation one : found) {
            double share = markedShare(one.opaque, marks);
            if (share > 0 && share < MOSTLY_MARKED) {
                areas.add(regionOf(one.opaque));
            }
        }
        return areas;
    }

    private double markedShare(List<PixelRectangle> areas, Region marks) {
        Region region = regionOf(areas);
        return (double) region.within(marks).size() / Math.max(1, region.size());
    }

    private Region regionOf(List<PixelRectangle> areas) {
        BitSet pixels = new BitSet();
        for (PixelRectangle area : areas) {
            for (int y = area.top; y < area.bottom; y++) {
                pixels.set(y * shape.size(0) + area.left, y * shape.size(0) + area.right);
            }
        }
        return new Region(shape, pixels);
    }
}
