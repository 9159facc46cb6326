package texsynth.detect.annotations;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** One thing that was drawn onto a plane, as rectangles, which may overlap. */
public final class Annotation {
    /** Covers the soft rim that antialiasing or resampling leaves, and the worst of JPEG's ringing. */
    static final int RIM = 2;

    /** What was drawn. */
    public enum Kind {
        SCALE_BAR,
        LABEL,
        BANNER,
        PADDING
    }

    public final Kind kind;
    /** Every pixel that it may have changed. */
    public final List<Rectangle> extent;
    /** The pixels where no specimen shows. Bare text has none. */
    public final List<Rectangle> opaque;

    Annotation(Kind kind, List<Rectangle> extent, List<Rectangle> opaque) {
        this.kind = kind;
        this.extent = extent;
        this.opaque = opaque;
    }

    static Annotation solid(Kind kind, Rectangle area, int rim) {
        return new Annotation(kind, Collections.singletonList(area.grownBy(rim, rim)), Collections.singletonList(area));
    }

    public Rectangle bounds() {
        return Rectangle.around(extent);
    }

    Annotation map(UnaryOperator<Rectangle> move) {
        return new Annotation(
                kind,
                extent.stream().map(move).collect(Collectors.toList()),
                opaque.stream().map(move).collect(Collectors.toList()));
    }
}
