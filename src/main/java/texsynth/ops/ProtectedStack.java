package texsynth.ops;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import net.imglib2.type.numeric.RealType;
import texsynth.run.Job;
import texsynth.run.Recent;

/** A stack as a fill sees it: no protected pixel is a defect, and each plane is searched for annotations once. */
final class ProtectedStack<T extends RealType<T>> implements DamagedStack<T> {
    /** A plane and its guides. */
    private static final int PLANES_KEPT = 8;

    private final DamagedStack<T> stack;
    private final Region alsoProtected;
    private final IntFunction<Annotations> annotations;

    /** @param alsoProtected of one plane, for all, or of the whole stack; or null */
    ProtectedStack(DamagedStack<T> stack, boolean keepAnnotations, Region alsoProtected, Job job) {
        this.stack = stack;
        this.alsoProtected = alsoProtected;
        annotations = new Recent<>(
                PLANES_KEPT,
                index -> keepAnnotations
                        ? stack.annotations(index, job).outside(anyDefect(index))
                        : Annotations.none(anyDefect(index).dimensions()));
    }

    @Override
    public int slices() {
        return stack.slices();
    }

    @Override
    public int frames() {
        return stack.frames();
    }

    @Override
    public Channels<T> plane(int index) {
        return stack.plane(index);
    }

    @Override
    public List<Region> defects(int index) {
        Region kept = protectedArea(index);
        return kept.pixels.isEmpty()
                ? stack.defects(index)
                : stack.defects(index).stream()
                        .map(marks -> marks.without(kept))
                        .collect(Collectors.toList());
    }

    @Override
    public Annotations annotations(int index, Job job) {
        return annotations.apply(index);
    }

    @Override
    public Region protectedArea(int index) {
        Region own = stack.protectedArea(index);
        return alsoProtected == null ? own : own.with(alsoProtected.inPlane(index, own.shape, slices() * frames()));
    }

    /** What a fill of the specimen must not learn from. */
    Region excluded(int index) {
        return annotations.apply(index).region().with(protectedArea(index));
    }

    private Region anyDefect(int index) {
        return defects(index).stream().distinct().reduce(Region::with).get();
    }
}
