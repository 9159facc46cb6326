package texsynth.ops;

import java.util.function.IntFunction;
import texsynth.detect.DetectionStack;
import texsynth.detect.PlaneAnnotations;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Recent;

/** A {@link PlaneSource} as the detectors read it, with what the settings leave alone. */
final class SearchedStack implements DetectionStack {
    /** Annotations are a few rectangles, so those of many planes can be kept. */
    private static final int ANNOTATIONS_KEPT = 64;

    private final PlaneSource source;
    private final Region protect;
    private final IntFunction<Channels<?>> planes;
    private final IntFunction<PlaneAnnotations> annotations;

    SearchedStack(PlaneSource source, DetectSettings settings, Job job) {
        this.source = source;
        protect = settings.protect();
        planes = new Recent<>(1, source::plane);
        boolean keepsAnnotations = settings.keepAnnotations();
        boolean seeksGaps = settings.kind() == DetectSettings.Kind.GAPS;
        annotations = new Recent<>(ANNOTATIONS_KEPT, index -> {
            Channels<?> plane = planes.apply(index);
            Annotations drawn = keepsAnnotations ? Annotations.find(plane, job) : Annotations.none(plane.dimensions());
            return seeksGaps ? drawn.found.withoutPadding() : drawn.found;
        });
    }

    @Override
    public Shape planes() {
        return new Shape(source.slices(), source.frames());
    }

    @Override
    public ImageView plane(int index) {
        Channels<?> plane = planes.apply(index);
        plane.requirePlane();
        return plane.view();
    }

    @Override
    public PixelSet excluded(int index) {
        PixelSet drawn = annotations.apply(index).pixels();
        return drawn.union(Region.protectedIn(protect, index, drawn.shape, planes().count()))
                .union(Region.protectedIn(source.protectedArea(index), 0, drawn.shape, 1));
    }
}
