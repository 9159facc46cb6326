package texsynth.ops;

import java.util.List;
import java.util.stream.Collectors;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.AnnotationAreas;
import texsynth.repair.stack.PlaneStack;
import texsynth.repair.stack.ProtectedStack;
import texsynth.run.Job;

/** A {@link DamagedStack} as the lower layers read it, with what a fill's settings leave alone. */
final class StackView implements PlaneStack {
    private final DamagedStack<?> stack;
    private final boolean keepAnnotations;
    private final Region alsoProtected;

    private StackView(DamagedStack<?> stack, FillSettings<?> settings) {
        this.stack = stack;
        keepAnnotations = settings.keepAnnotations();
        alsoProtected = settings.protect();
    }

    static ProtectedStack of(DamagedStack<?> stack, FillSettings<?> settings, Job job) {
        return new ProtectedStack(new StackView(stack, settings), job);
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
    public ImageView plane(int index) {
        return stack.plane(index).view();
    }

    @Override
    public List<PixelSet> defects(int index) {
        return stack.defects(index).stream().map(region -> region.pixels).collect(Collectors.toList());
    }

    @Override
    public AnnotationAreas annotations(int index, Job job) {
        return keepAnnotations
                ? stack.annotations(index, job).found
                : Annotations.none(stack.defects(index).get(0).dimensions()).found;
    }

    @Override
    public PixelSet protectedArea(int index) {
        PixelSet own = stack.protectedArea(index).pixels;
        return own.union(Region.protectedIn(alsoProtected, index, own.shape, slices() * frames()));
    }
}
