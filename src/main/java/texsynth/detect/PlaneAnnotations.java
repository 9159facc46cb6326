package texsynth.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import texsynth.detect.annotations.Annotation;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.repair.AnnotationAreas;

/** The annotations found in one plane, and how marks relate to them. Immutable, and only a few rectangles. */
public final class PlaneAnnotations implements AnnotationAreas {
    /** Marks that cover this share of an annotation outline it as a defect, such as a dropped strip. */
    private static final double WHOLLY_MARKED = 0.9;
    /** Marks that cover this share of an annotation are meant to remove it, not to mend it. */
    private static final double MOSTLY_MARKED = 0.5;

    private final Shape shape;
    private final List<Annotation> found;

    public PlaneAnnotations(Shape shape, List<Annotation> found) {
        this.shape = shape;
        this.found = found;
    }

    public Stream<Annotation> stream() {
        return found.stream();
    }

    public PlaneAnnotations withoutPadding() {
        return new PlaneAnnotations(
                shape,
                stream().filter(one -> one.kind != Annotation.Kind.PADDING).collect(Collectors.toList()));
    }

    /** The same, but the padding ends where gaps begin. */
    public PlaneAnnotations besideGaps(PixelSet gaps) {
        List<Annotation> rest = new ArrayList<>();
        for (Annotation one : found) {
            PixelSet opaque = pixelsOf(one.opaque);
            if (one.kind != Annotation.Kind.PADDING || opaque.countShared(gaps) == 0) {
                rest.add(one);
                continue;
            }
            // Dark specimen along a gap's sides may have passed for padding too.
            PixelSet left = opaque.minus(gaps.dilated(Annotation.RIM));
            if (!left.isEmpty()) {
                rest.add(Annotation.padding(runsOf(left, PixelRectangle.around(one.opaque)))
                        .within(new PixelRectangle(0, 0, shape.size(0), shape.size(1))));
            }
        }
        return new PlaneAnnotations(shape, rest);
    }

    /** The runs of pixels in each row. One that repeats the run above it lengthens that rectangle. */
    private List<PixelRectangle> runsOf(PixelSet pixels, PixelRectangle bounds) {
        Map<List<Integer>, PixelRectangle> byLastRow = new LinkedHashMap<>();
        for (int y = bounds.top; y < bounds.bottom; y++) {
            for (int x = bounds.left, start = x; x <= bounds.right; x++) {
                if (x == bounds.right || !pixels.contains(x + y * shape.size(0))) {
                    if (x > start) {
                        PixelRectangle above = byLastRow.remove(Arrays.asList(start, x, y - 1));
                        int top = above == null ? y : above.top;
                        byLastRow.put(Arrays.asList(start, x, y), new PixelRectangle(start, top, x, y + 1));
                    }
                    start = x + 1;
                }
            }
        }
        return new ArrayList<>(byLastRow.values());
    }

    @Override
    public PixelSet pixels() {
        return pixelsOf(stream().flatMap(one -> one.extent.stream()).collect(Collectors.toList()));
    }

    @Override
    public PlaneAnnotations outside(PixelSet marks) {
        List<Annotation> rest = new ArrayList<>();
        boolean isDefect = false;
        for (Annotation one : found) {
            // Bare text follows its bar, and is a label only if that is a scale bar.
            isDefect = one.opaque.isEmpty() ? isDefect : markedShare(pixelsOf(one.opaque), marks) >= WHOLLY_MARKED;
            if (!isDefect) {
                rest.add(one);
            }
        }
        return new PlaneAnnotations(shape, rest);
    }

    @Override
    public List<PixelSet> mendedBy(PixelSet marks) {
        List<PixelSet> areas = new ArrayList<>();
        for (Annotation one : found) {
            PixelSet opaque = pixelsOf(one.opaque);
            double share = markedShare(opaque, marks);
            if (share > 0 && share < MOSTLY_MARKED) {
                areas.add(opaque);
            }
        }
        return areas;
    }

    private static double markedShare(PixelSet area, PixelSet marks) {
        return (double) area.countShared(marks) / Math.max(1, area.size());
    }

    private PixelSet pixelsOf(List<PixelRectangle> areas) {
        BitSet pixels = new BitSet();
        for (PixelRectangle area : areas) {
            for (int y = area.top; y < area.bottom; y++) {
                pixels.set(y * shape.size(0) + area.left, y * shape.size(0) + area.right);
            }
        }
        return new PixelSet(shape, pixels);
    }
}
