package texsynth.repair.stack;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.AnnotationAreas;
import texsynth.run.Job;
import texsynth.run.Recent;

/**
 * A stack as a fill sees it: no protected pixel is a defect, and what follows from a plane's marks is worked out once.
 * For one thread.
 */
public final class ProtectedStack {
    /** A plane and its guides. */
    private static final int PLANES_KEPT = 8;

    private final PlaneStack stack;
    private final IntFunction<PixelSet> protectedAreas;
    private final IntFunction<List<PixelSet>> defects;
    private final IntFunction<AnnotationAreas> annotations;
    private final IntFunction<PixelSet> excluded;

    public ProtectedStack(PlaneStack stack, Job job) {
        this.stack = stack;
        protectedAreas = new Recent<>(PLANES_KEPT, stack::protectedArea);
        defects = new Recent<>(PLANES_KEPT, this::unprotectedMarks);
        annotations =
                new Recent<>(PLANES_KEPT, index -> stack.annotations(index, job).outside(anyDefect(index)));
        excluded =
                new Recent<>(PLANES_KEPT, index -> annotations(index).pixels().union(protectedArea(index)));
    }

    /** Slices by frames; a plane's number is its flat index. */
    public Shape planes() {
        return new Shape(stack.slices(), stack.frames());
    }

    /** How many successive planes make one volume: the slices, or the frames if there is one slice. */
    public int depth() {
        return stack.slices() > 1 ? stack.slices() : stack.frames();
    }

    public boolean isHyperstack() {
        return stack.slices() > 1 && stack.frames() > 1;
    }

    public ImageView plane(int index) {
        return stack.plane(index);
    }

    /** One set for each channel. */
    public List<PixelSet> defects(int index) {
        return defects.apply(index);
    }

    /** The pixels that are defects in some channel. */
    public PixelSet anyDefect(int index) {
        return PixelSet.union(defects(index));
    }

    /** Those that are not marked as defects themselves. */
    public AnnotationAreas annotations(int index) {
        return annotations.apply(index);
    }

    public PixelSet protectedArea(int index) {
        return protectedAreas.apply(index);
    }

    /** What a fill of the specimen must not learn from: annotations and protected pixels. */
    public PixelSet excluded(int index) {
        return excluded.apply(index);
    }

    /** Channels that share their marks go on sharing one set. */
    private List<PixelSet> unprotectedMarks(int index) {
        PixelSet kept = protectedArea(index);
        Map<PixelSet, PixelSet> free = new IdentityHashMap<>();
        return stack.defects(index).stream()
                .map(marks -> free.computeIfAbsent(marks, same -> same.minus(kept)))
                .collect(Collectors.toList());
    }
}
